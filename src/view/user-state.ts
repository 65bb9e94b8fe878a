// What the browser forgets when rows leave the page, for good or for a moment: the focus, and scroll positions.
import { flushed } from '../store/index.ts';
import type { Block } from './block.ts';

const CONTROLS = 'a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]';

const elementsOf = (block: Block, selector: string): HTMLElement[] =>
  block
    .range()
    .flatMap((node) => (node.nodeType === 1 ? [node as HTMLElement, ...(node as Element).querySelectorAll('*')] : []))
    .filter((element): element is HTMLElement => element.matches(selector));

const focusedAround = (node: Node): Element | null | undefined =>
  (node.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement;

function takesFocus(element?: HTMLElement): boolean {
  element?.focus({ preventScroll: true });
  return !!element && focusedAround(element) === element;
}

/** Makes an element focusable for as long as it has the focus. */
function holdsFocus(element: HTMLElement): boolean {
  if (element.hasAttribute('tabindex')) return takesFocus(element);
  const release = (): void => element.removeAttribute('tabindex');
  element.tabIndex = -1;
  const taken = takesFocus(element);
  if (taken) element.addEventListener('blur', release, { once: true });
  else release();
  return taken;
}

/**
 * Call before `rows` change. If the focus is in them and is lost, it goes back to its element, else to the same control
 * of the nearest row, else to what is around the list.
 */
export function keepFocus(parent: ParentNode | null, rows: Block[], rowsNow: () => Block[]): void {
  const focused = (parent && focusedAround(parent)) as HTMLElement | null | undefined;
  if (!focused || !parent?.contains(focused)) return;
  const index = rows.findIndex((row) => row.range().some((node) => node.contains(focused)));
  if (index < 0) return;
  const position = elementsOf(rows[index]!, CONTROLS).indexOf(focused);
  const root = rows[index]!.scope.runtime.host.element;
  const around: HTMLElement[] = [];
  for (let element = parent as HTMLElement | null; element; element = element.parentElement) around.push(element);
  // Once new rows have their fields, and the document has had its chance to place the focus itself.
  void flushed().then(() => {
    const { activeElement, body } = focused.ownerDocument;
    if (!root.isConnected || (activeElement && activeElement !== body) || takesFocus(focused)) return;
    const now = rowsNow();
    for (const row of [...now.slice(index), ...now.slice(0, index).reverse()]) {
      const controls = elementsOf(row, CONTROLS);
      if ([controls[position], ...controls].some(takesFocus)) return;
    }
    around.some(holdsFocus);
  });
}

/** Firefox has `moveBefore`, but drops the boxes of what it moves. Finding that out by trial would take a layout. */
export const moveKeepsBoxes = (): boolean =>
  'moveBefore' in Element.prototype && !CSS.supports('-moz-appearance', 'none');

/** Notes what rows lose with their boxes, all in one layout, and gives a function that puts that back. */
export function noteBoxes(rows: Block[]): () => void {
  const elements = rows.flatMap((row) => elementsOf(row, '*'));
  const active = elements[0] && focusedAround(elements[0]);
  const focused = elements.find((element) => element === active);
  const scrolled = elements
    .filter((element) => element.scrollTop || element.scrollLeft)
    .map((element) => ({ element, top: element.scrollTop, left: element.scrollLeft }));
  return () => {
    // Until the focused element is laid out again, Firefox sends its keys to the body.
    focused?.getClientRects();
    for (const { element, ...position } of scrolled) element.scrollTo({ ...position, behavior: 'instant' });
  };
}
