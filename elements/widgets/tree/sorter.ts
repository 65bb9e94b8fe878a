import type { Cell } from '../../../src/store/index.ts';
import { say } from '../../../src/values/index.ts';
import type { TreeModel } from './model.ts';
import type { Move } from './move.ts';
import { isWithin, type Entry } from './outline.ts';
import { CLASS } from './rules.ts';

/** What the pointer and the keyboard need of a tree's DOM. */
export interface TreeView {
  readonly list: HTMLElement;
  rowOf(cell: Cell | undefined): HTMLElement | undefined;
  /** Focuses an item once its row is there. */
  focus(cell: Cell | undefined): void;
  announce(text: string): void;
}

/** The one move that a tree may have under way, shown by a line where the item would land and told to screen readers. */
export class Sorter {
  readonly model: TreeModel;
  readonly view: TreeView;
  move?: Move;
  readonly #marker = Object.assign(document.createElement('div'), { className: 'rj-tree-marker' });
  #ghosts: (HTMLElement | undefined)[] = [];

  constructor(model: TreeModel, view: TreeView) {
    this.model = model;
    this.view = view;
  }

  /** 1, or -1 where text runs from right to left. */
  get inward(): number {
    return getComputedStyle(this.view.list).direction === 'rtl' ? -1 : 1;
  }

  start(cell: Cell): Move | undefined {
    this.cancel();
    const move = (this.move = this.model.startMove(cell));
    if (!move) return undefined;
    const moving = this.model.entries.filter((entry) => isWithin(entry, move.entry));
    this.#ghosts = moving.map(({ cell }) => this.view.rowOf(cell));
    for (const row of this.#ghosts) row?.classList.add(CLASS.ghost);
    this.view.list.toggleAttribute('data-moving', true);
    this.view.list.append(this.#marker);
    this.showSpot();
    return move;
  }

  showSpot(): HTMLElement {
    const { others, gap, depth } = this.move!;
    const above = this.view.rowOf(others[gap - 1]?.cell);
    this.#marker.style.top = `${above ? above.offsetTop + above.offsetHeight : 0}px`;
    this.#marker.style.insetInlineStart = `${depth * this.model.indentation}px`;
    return this.#marker;
  }

  /** The spot in words. */
  describe(): string {
    const { others, gap, spot } = this.move!;
    const position = others.slice(0, gap).filter(({ parent }) => parent === spot.parent).length + 1;
    const { scope } = this.model;
    if (!spot.parent) return say(scope, 'rj.positionAtTop', 'Position {position} at the top level.', { position });
    const parent = this.#name(spot.parent);
    return spot.parent.collapsed
      ? say(scope, 'rj.lastIn', 'Last in {parent}.', { parent })
      : say(scope, 'rj.positionIn', 'Position {position} in {parent}.', { position, parent });
  }

  drop(): void {
    const { move } = this;
    if (!move) return;
    this.view.announce(
      say(this.model.scope, 'rj.moved', 'Moved {name}. {place}', {
        name: this.#name(move.entry),
        place: this.describe(),
      }),
    );
    this.#end();
    this.view.focus(this.model.drop(move));
  }

  cancel(): void {
    if (this.move) this.view.announce(say(this.model.scope, 'rj.notMoved', 'Not moved.'));
    this.#end();
  }

  #name({ cell }: Entry): string {
    const row = this.view.rowOf(cell);
    return row?.innerText.trim() || row?.querySelector('input')?.value || say(this.model.scope, 'rj.item', 'the item');
  }

  #end(): void {
    this.move = undefined;
    for (const row of this.#ghosts.splice(0)) row?.classList.remove(CLASS.ghost);
    this.view.list.removeAttribute('data-moving');
    this.#marker.remove();
  }
}
