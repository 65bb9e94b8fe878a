import type { Cleanup } from '../store/effect.ts';

// A strict content security policy blocks `<style>` elements, and lets constructed sheets through.

/** Applies a sheet to the document or shadow root that a node is in. */
export function adopt(sheet: CSSStyleSheet, node: Node): Cleanup | undefined {
  const root = node.getRootNode() as Partial<DocumentOrShadowRoot>;
  const sheets = root.adoptedStyleSheets;
  if (!sheets || sheets.includes(sheet)) return undefined;
  root.adoptedStyleSheets = [...sheets, sheet];
  return () => (root.adoptedStyleSheets = root.adoptedStyleSheets?.filter((other) => other !== sheet));
}

const librarySheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** Applies rules of the library's own around a connected node, once, in a cascade layer so that the page's rules win. */
export function useStyles(css: string, node: Node): void {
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
