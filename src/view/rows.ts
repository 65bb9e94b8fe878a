import { ahead } from '../base/index.ts';
import type { Cell, Owner } from '../store/index.ts';
import type { Block } from './block.ts';
import { insert } from './nodes.ts';
import { keepFocus, moveKeepsBoxes, noteBoxes } from './user-state.ts';

/** `left` is the number of rows still to be built, this one included. */
type MountRow = (item: Cell, parent: ParentNode, before: Node | null, left: number) => Block;

/** Keeps one block for each item before an anchor. A row is built once, and moves as little as it can. */
export class Rows {
  readonly #anchor: ChildNode;
  readonly #mount: MountRow;
  #items: readonly Cell[] = [];
  #blocks: Block[] = [];

  constructor(anchor: ChildNode, owner: Owner, mount: MountRow) {
    this.#anchor = anchor;
    this.#mount = mount;
    owner.onDispose(() => {
      // A list that is hidden when it is empty goes before its last row does.
      keepFocus(anchor.parentNode, this.#blocks, () => []);
      for (const block of this.#blocks) block.dispose();
    });
  }

  show(items: readonly Cell[]): void {
    const old = this.#items;
    if (ahead && old.length === 0) return this.#fillApart(items);
    const blocks = this.#blocks;
    let start = 0;
    let tail = 0;
    const shorter = Math.min(old.length, items.length);
    while (start < shorter && old[start] === items[start]) start++;
    while (start + tail < shorter && old[old.length - 1 - tail] === items[items.length - 1 - tail]) tail++;
    const end = old.length - tail;
    if (end > start) keepFocus(this.#anchor.parentNode, blocks, () => this.#blocks);
    const middle = this.#replace(start, end, items.slice(start, items.length - tail));
    this.#blocks = blocks.slice(0, start).concat(middle, blocks.slice(end));
    this.#items = items;
  }

  /** jsdom counts the siblings of a node whenever another is put before it, so rows are built where they have none. */
  #fillApart(items: readonly Cell[]): void {
    const [all, one] = [new DocumentFragment(), new DocumentFragment()];
    this.#items = items;
    this.#blocks = items.map((item, index) => {
      const block = this.#mount(item, one, null, items.length - index);
      all.append(one);
      return block;
    });
    this.#anchor.before(all);
  }

  /** Turns the rows from `start` to `end` into rows for `items`, and returns those. */
  #replace(start: number, end: number, items: Cell[]): Block[] {
    const blocks = this.#blocks;
    const following = blocks[end]?.first ?? this.#anchor;
    const leaving = new Map<Cell, number>();
    if (items.length > 0) for (let index = start; index < end; index++) leaving.set(this.#items[index]!, index);
    const origins = items.map((item) => {
      const origin = leaving.get(item) ?? -1;
      leaving.delete(item);
      return origin;
    });
    const parent = this.#anchor.parentNode!;
    const staying = longestRun(origins);
    const kept = origins.filter((origin) => origin >= 0);
    let restoreBoxes: (() => void) | undefined;
    if (kept.length > staying.length && !moveKeepsBoxes()) {
      const still = new Set(staying.map((index) => origins[index]));
      restoreBoxes = noteBoxes(kept.filter((origin) => !still.has(origin)).map((origin) => blocks[origin]!));
    }
    if (kept.length > 0) for (const index of leaving.values()) blocks[index]!.remove();
    else removeAll(blocks.slice(start, end), this.#anchor);

    let left = items.length - kept.length;
    let next = 0;
    const rows = items.map((item, index) => {
      const block = blocks[origins[index]!];
      if (staying[next] === index) {
        next++;
        return block!;
      }
      const before = next < staying.length ? blocks[origins[staying[next]!]!]!.first : following;
      if (!block) return this.#mount(item, parent, before, left--);
      move(block, parent, before);
      return block;
    });
    restoreBoxes?.();
    return rows;
  }
}

/** Removes adjacent blocks: in one DOM operation where their parent holds nothing else but the anchor. */
function removeAll(blocks: Block[], anchor: ChildNode): void {
  const parent = anchor.parentNode!;
  const first = blocks[0];
  const leading = first?.first.previousSibling;
  const trailing = anchor.nextSibling;
  const alone = blocks.at(-1)?.last.nextSibling === anchor && [leading, trailing].every(isSpare);
  if (!first || !alone) return blocks.forEach((block) => block.remove());
  for (const block of blocks) block.dispose();
  parent.replaceChildren(...[leading, anchor, trailing].filter((node) => node != null));
  first.scope.runtime.restructured();
}

/** Whether a node is missing, or is a comment at one end of its parent: one that can be taken out and put back unnoticed. */
const isSpare = (node?: Node | null): boolean =>
  !node || (node instanceof Comment && !(node.previousSibling && node.nextSibling));

/** `moveBefore` keeps the focus, animations and frames. Where it is missing, the focus at least is given back. */
function move(block: Block, parent: ParentNode, before: Node): void {
  const tree = before.getRootNode() as Partial<DocumentOrShadowRoot>;
  const focused = tree.activeElement as HTMLElement | null | undefined;
  const { moveBefore } = Element.prototype as { moveBefore?(node: Node, before: Node): void };
  // Chromium does not draw what was moved that way in a closed `details`, even once it opens.
  const inPlace = before.isConnected && before.parentElement && !before.parentElement.closest('details:not([open])');
  for (const node of block.range()) {
    if (moveBefore && inPlace) moveBefore.call(parent, node, before);
    else insert(parent, node, before);
  }
  if (focused !== tree.activeElement) focused?.focus({ preventScroll: true });
}

/** The positions of a longest increasing run among the origins that are not -1: the rows that need not move. */
function longestRun(origins: number[]): number[] {
  const ends: number[] = [];
  const previous = new Map<number, number | undefined>();
  origins.forEach((origin, index) => {
    if (origin < 0) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (origins[ends[middle]!]! < origin) low = middle + 1;
      else high = middle;
    }
    previous.set(index, ends[low - 1]);
    ends[low] = index;
  });
  const run: number[] = [];
  for (let index = ends.at(-1); index !== undefined; index = previous.get(index)) run.push(index);
  return run.reverse();
}
