import { ahead } from '../base/index.ts';
import { Observable, type Cleanup, type Owner, type Runtime } from '../store/index.ts';

// A strict content security policy blocks `<style>` elements, and lets constructed sheets through.

/** Applies a sheet to the document or shadow root that a node is in. */
export function adopt(sheet: CSSStyleSheet, node: Node): Cleanup | undefined {
  const root = node.getRootNode() as Partial<DocumentOrShadowRoot>;
  const sheets = root.adoptedStyleSheets;
  if (!sheets || sheets.includes(sheet)) return undefined;
  root.adoptedStyleSheets = [...sheets, sheet];
  return () => (root.adoptedStyleSheets = root.adoptedStyleSheets?.filter((other) => other !== sheet));
}

/** Changes whenever any root joins or leaves a page, which takes the subroots in it along. */
export const rootMoved = new Observable();

/** As `whileConnected`, but starts over when the root moves to another document or shadow root. */
export function whileInTree(runtime: Runtime, owner: Owner, start: () => Cleanup | undefined): void {
  const { element } = runtime.host;
  let place: Node[] = [];
  owner.watch(
    () => {
      // Rendered markup carries its rules.
      if (!runtime.connected.get() && !ahead) return undefined;
      rootMoved.track();
      const now = [element.getRootNode(), element.ownerDocument];
      return now.every((node, at) => node === place[at]) ? place : (place = now);
    },
    (connected) => connected && start(),
  );
}

const librarySheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();
/** Each field of a form asks, and looking through the adopted sheets is slow. */
const justUsed = new Map<string, Node>();

/** Applies rules of the library's own around a connected node, once, in a cascade layer so that the page's rules win. */
export function useStyles(css: string, node: Node): void {
  const tree = node.getRootNode();
  if (justUsed.get(css) === tree) return;
  if (justUsed.size === 0) queueMicrotask(() => justUsed.clear());
  justUsed.set(css, tree);
  const { ownerDocument } = node;
  const realm = ownerDocument?.defaultView;
  if (!realm) return;
  const sheets = librarySheets.get(ownerDocument) ?? new Map<string, CSSStyleSheet>();
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new realm.CSSStyleSheet();
    sheet.replaceSync(`@layer reactive-json {${css}}`);
    librarySheets.set(ownerDocument, sheets.set(css, sheet));
  }
  adopt(sheet, node);
}
