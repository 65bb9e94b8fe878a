// A page translator puts nodes of its own in the place of text nodes. Ours come back when they are next needed.

/** Text nodes that were taken out together, and what shows in their place. */
interface Swap {
  readonly texts: ChildNode[];
  readonly standIns: ChildNode[];
}

/** By text node, and by first stand-in. */
const swaps = new WeakMap<Node, Swap>();
let writes: MutationObserver | undefined;

/** `instanceof` fails for a node of another frame. */
export const isTextNode = (node: Node): node is Text => node.nodeType === 3;
export const isElement = (node: Node): node is Element => node.nodeType === 1;

/** The node itself, or what shows in its place. */
export const shownFor = (node: ChildNode): ChildNode => (!node.parentNode && swaps.get(node)?.standIns[0]) || node;

/** Puts a text node back, if it was replaced. */
export function reinstate(node: ChildNode): ChildNode {
  const swap = !node.parentNode && swaps.get(node);
  if (swap) {
    swap.standIns[0]!.before(...swap.texts);
    for (const standIn of swap.standIns) standIn.remove();
    for (const text of swap.texts) swaps.delete(text);
  }
  return node;
}

/** Remembers what took the place of the text nodes that one change removed. `isNew` knows the whole batch. */
export function noteSwap(record: MutationRecord, isNew: (node: Node) => boolean): void {
  const { target, removedNodes, addedNodes, previousSibling, nextSibling } = record;
  if (!isTextNode(removedNodes[0]!)) return;
  const texts = [...removedNodes] as ChildNode[];
  if (texts.some((text) => !isTextNode(text) || shownFor(text).parentNode)) return;
  // The `font` may come in a step of its own, and may stand for several texts.
  const near = [previousSibling, previousSibling ? previousSibling.nextSibling : target.firstChild, nextSibling].filter(
    (node) => node?.nodeName === 'FONT' && isNew(node),
  );
  const standIns = (
    addedNodes[0] ? [...addedNodes] : [near.find((font) => !swaps.has(font!)) ?? near[0]]
  ) as ChildNode[];
  const [first] = standIns;
  if (!first) return;
  const swap = swaps.get(first) ?? { texts: [], standIns };
  swap.texts.push(...texts);
  swaps.set(first, swap);
  writes ??= new MutationObserver((records) => records.forEach(({ target }) => reinstate(target as Text)));
  for (const text of texts) {
    swaps.set(text, swap);
    writes.observe(text, { characterData: true });
  }
  // A template writes its text to whichever node stands in that place.
  if (first.nodeName === 'FONT') {
    Object.defineProperty(first, 'data', { configurable: true, set: (data: string) => (texts[0]!.nodeValue = data) });
  }
}
