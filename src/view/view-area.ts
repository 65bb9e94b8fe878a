import { nodesBetween } from './block.ts';
import { RENDERED, renderedEnd } from './rendered.ts';
import { RjElement } from './rj-element.ts';
import { isElement, isTextNode, noteSwap } from './stand-ins.ts';

const MARKS = ['rj-view', '/rj-view'];

/** On a root: the size of what the author wrote before the view and after it. A copy may lose comments, but not this. */
const MARGINS = 'data-rj-view';

/** On what a view puts at the end of its root, such as a tooltip, so that a copy of the root can drop it. */
export const LOOSE = 'data-rj-loose';

/** Against a script that takes away whatever comes back. */
const REPAIRS_IN_A_ROW = 10;

/** Texts merge and lose their spaces in a copy, so the unit of size is an element or a character that shows. */
const UNITS = /\S\s*/g;

const sizeOf = (nodes: Iterable<Node>): number =>
  [...nodes].reduce(
    (sum, node) => sum + (isTextNode(node) ? (node.data.match(UNITS)?.length ?? 0) : Number(isElement(node))),
    0,
  );

function sizeBeyond(mark: Node, side: 'previousSibling' | 'nextSibling'): number {
  const nodes = [];
  for (let node = mark[side]; node; node = node[side]) nodes.push(node);
  return sizeOf(nodes);
}

/**
 * The place of a root's view: after the markup that was rendered for it, else after its other children. It holds up when
 * other scripts copy or rewrite the root.
 */
export class ViewArea {
  readonly #root: Element;
  readonly #onLost: () => void;
  readonly #observer = new MutationObserver((records) => this.#inspect(records));
  #marks: Comment[] = [];
  #repairs = 0;

  /** `onLost` is called when the view is gone. Those of its nodes that remain are now the author's. */
  constructor(root: Element, onLost: () => void) {
    this.#root = root;
    this.#onLost = onLost;
  }

  /** What to build before, once it is open. */
  get anchor(): ChildNode {
    return this.#marks[1]!;
  }

  open(): void {
    if (this.anchor?.parentNode !== this.#root) this.#mark(true);
  }

  /** Runs a large change of the engine's own, of which the browser would otherwise keep a record for each node. */
  unwatched(change: () => void): void {
    const earlier = this.#observer.takeRecords();
    if (earlier.length > 0) queueMicrotask(() => this.#inspect(earlier));
    this.#observer.disconnect();
    try {
      change();
    } finally {
      this.#observe();
    }
  }

  /** A root that was copied, as by the history caches of Turbo and htmx, brings a dead view along. This removes it. */
  dropCopy(): void {
    const root = this.#root;
    if (!this.anchor && root.firstChild && root.hasAttribute(MARGINS)) this.open();
  }

  #mark(marginsHold: boolean): void {
    const root = this.#root;
    // Not `childNodes`, a list that jsdom would from then on make anew for each row.
    const nodes = root.firstChild ? nodesBetween(root.firstChild, root.lastChild!) : [];
    const [start, end] = MARKS.map((text) => nodes.find((node) => node.nodeType === 8 && node.nodeValue === text));
    const margins = root.getAttribute(MARGINS);
    for (const node of start && end ? nodesBetween(start, end) : [start, end]) if (node) root.removeChild(node);
    if (!(start && end) && margins && marginsHold) keepMargins(nodes, margins);
    if (start || margins) for (const node of root.querySelectorAll(`:scope > [${LOOSE}]`)) node.remove();
    const before = renderedEnd(root, 'template')?.nextSibling ?? null;
    this.#marks = MARKS.map((text) => root.insertBefore(new Comment(text), before));
    this.#observer.disconnect();
    this.#observe();
    this.#measure();
  }

  #observe(): void {
    this.#observer.observe(this.#root, { childList: true, subtree: true, attributeFilter: [MARGINS] });
    for (const mark of this.#marks) this.#observer.observe(mark, { characterData: true });
  }

  #measure(): void {
    const root = this.#root;
    const margins = `${sizeBeyond(this.#marks[0]!, 'previousSibling')} ${sizeBeyond(this.#marks[1]!, 'nextSibling')}`;
    // The copy of a subroot goes with the view around it.
    if (!(root instanceof RjElement) && root.getAttribute(MARGINS) !== margins) root.setAttribute(MARGINS, margins);
  }

  #inspect(records: MutationRecord[]): void {
    const root = this.#root;
    if (this.#marks.some((mark, at) => mark.parentNode !== root || mark.data !== MARKS[at])) {
      if (this.#repairs++ === 0) setTimeout(() => (this.#repairs = 0));
      if (this.#repairs > REPAIRS_IN_A_ROW) return;
      // If as much came as went, the children are still the view, or a copy of it.
      const growth = records
        .filter(({ target }) => target === root)
        .reduce((sum, { addedNodes, removedNodes }) => sum + sizeOf(addedNodes) - sizeOf(removedNodes), 0);
      this.#mark(growth === 0);
      return this.#onLost();
    }
    // The view was quicker than the parser.
    for (let after = (this.anchor as Comment).nextElementSibling; after; after = after.nextElementSibling) {
      if (!after.matches(`template[${RENDERED}]`)) continue;
      this.#mark(true);
      return this.#onLost();
    }
    let added: Set<Node> | undefined;
    const isNew = (node: Node): boolean =>
      (added ??= new Set(records.flatMap(({ addedNodes }) => [...addedNodes]))).has(node);
    for (const record of records) {
      if (record.removedNodes.length === 0) continue;
      noteSwap(record, isNew);
      let node: Node | null = record.target;
      while (node && node !== root && !(node instanceof RjElement)) node = node.parentNode;
      if (node instanceof RjElement) RjElement.mend(node);
    }
    this.#measure();
  }
}

/** Removes all of these siblings but the two margins. */
function keepMargins(nodes: ChildNode[], margins: string): void {
  const [before = 0, after = 0] = margins.split(' ').map(Number);
  const end = sizeOf(nodes) - after;
  let at = 0;
  const isView = (): boolean => ++at > before && at <= end;
  for (const node of nodes) {
    if (isTextNode(node)) node.data = node.data.replace(UNITS, (unit) => (isView() ? '' : unit));
    else if (isElement(node) && isView()) node.parentNode!.removeChild(node);
  }
}
