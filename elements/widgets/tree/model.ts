import { isBlank, readKey } from '../../../src/base/index.ts';
import { Computed, type Cell, type Scope } from '../../../src/store/index.ts';
import { attributes, location, shape, value, view, type Args, type Placement } from '../../../src/view/index.ts';
import { Move } from './move.ts';
import { flatten, heightOf, itemsOf, moveItem, type Entry, type Spot } from './outline.ts';

export const props = {
  dataLocation: location('The list of items, each `{ id, value, children, collapsed }`. Without it, the own data.'),
  itemTemplate: view(
    'The view of each item. `~` is its `value`, and also has `_treeItemDepth`, `_treeItemIndex` and `_treeItemIndex1`.',
    { required: true },
  ),
  maxDepth: value('The greatest depth that an item can be moved to. The top is at 0.', { type: 'number' }),
  maxDepthIsAbsolute: value('Counts `maxDepth` from the top of the data, not from `treeRootPath`.', {
    type: 'boolean',
    default: true,
  }),
  treeRootPath: value('Shows only what is under one item, named by its indexes, as in `0.2`.', {
    type: ['string', 'number'],
  }),
  keepBaseItem: value('Also shows the item that `treeRootPath` names.', { type: 'boolean', default: false }),
  sortableTreeOptions: shape('How it looks and what the user can do.', {
    indentationWidth: value('Pixels for each level.', { type: 'number', default: 24 }),
    disableSorting: value('Nothing can be moved.', { type: 'boolean' }),
    canRootHaveChildren: value('With `false`, nothing can be moved up to the top level.', { type: 'boolean' }),
    manualDrag: value(
      'Items are dragged by their handle only, and have no collapse button but those of the template.',
      {
        type: 'boolean',
      },
    ),
    showDragHandle: value('Shows a handle on each item.', { type: 'boolean', default: true }),
    hideCollapseButton: value('Leaves out the collapse button.', { type: 'boolean' }),
    disableCollapseOnItemClick: value('A click on an item does not collapse it.', { type: 'boolean' }),
  }),
  attributes: attributes('The attributes of the tree. Name it with `aria-label`.'),
};

/** The part of the data that is on show. */
interface Outline {
  readonly entries: Entry[];
  readonly byCell: Map<Cell, Entry>;
  /** The list that holds the top items. */
  readonly list: Cell;
  /** The depth of the top items in the data. */
  readonly depth: number;
  /** The item that `keepBaseItem` shows. It stays alone at the top. */
  readonly base?: Cell;
}

/** What a tree shows and what may be done to it. No DOM here. */
export class TreeModel {
  readonly #placement: Placement<typeof props>;
  readonly #outline = new Computed(() => this.#read());

  constructor(placement: Placement<typeof props>) {
    this.#placement = placement;
  }

  get scope(): Scope {
    return this.#placement.scope;
  }

  get options(): Args<typeof props>['sortableTreeOptions'] {
    return this.#placement.args.sortableTreeOptions;
  }

  get indentation(): number {
    return Math.max(Number(this.options.indentationWidth) || 0, 1);
  }

  get entries(): Entry[] {
    return this.#outline.get().entries;
  }

  entryOf(cell: Cell | undefined): Entry | undefined {
    return cell && this.#outline.get().byCell.get(cell);
  }

  canMove(cell: Cell): boolean {
    return !this.options.disableSorting && !cell.child('disableSorting').get() && cell !== this.#outline.get().base;
  }

  toggle(cell: Cell): void {
    const entry = this.entryOf(cell);
    if (entry?.childCount) this.#placement.source.attempt(() => cell.child('collapsed').write(!entry.collapsed));
  }

  startMove(cell: Cell): Move | undefined {
    const entry = this.entryOf(cell);
    return entry && this.canMove(cell) ? new Move(this.entries, entry, (spot) => this.#allows(entry, spot)) : undefined;
  }

  /** Returns the cell that the item is in afterwards. */
  drop({ entry, spot }: Move): Cell {
    return this.#placement.source.attempt(() => moveItem(this.#outline.get().list, entry, spot)) ?? entry.cell;
  }

  #allows(entry: Entry, { parent }: Spot): boolean {
    const { maxDepth, maxDepthIsAbsolute } = this.#placement.args;
    const outline = this.#outline.get();
    if (parent === entry.parent) return true;
    if (!parent) return !outline.base && this.options.canRootHaveChildren !== false;
    if (readKey(parent.cell.value, 'canHaveChildren') === false) return false;
    // An item that is too deep already may still move, as long as it goes no deeper.
    if (!(Number(maxDepth) > 0) || parent.depth < entry.depth) return true;
    return (maxDepthIsAbsolute ? outline.depth : 0) + parent.depth + 1 + heightOf(entry.cell.value) <= Number(maxDepth);
  }

  #read(): Outline {
    const { args, scope, source } = this.#placement;
    let list = args.dataLocation ?? scope.own;
    const outline = (items: Cell[], depth: number, base?: Cell): Outline => {
      const entries = flatten(items, scope);
      return { entries, byCell: new Map(entries.map((entry) => [entry.cell, entry])), list, depth, base };
    };
    const indexes = isBlank(args.treeRootPath) ? [] : String(args.treeRootPath).split('.');
    list.keys();
    if (list.value != null && !Array.isArray(list.value)) {
      source.at('dataLocation').report('bad-value', 'The data of a FolderSortableTree must be a list of items.');
    }
    for (const [depth, index] of indexes.entries()) {
      const item = itemsOf(list, scope).find(({ key }) => String(key) === index);
      if (!item) return outline([], depth);
      if (args.keepBaseItem && depth === indexes.length - 1) return outline([item], depth, item);
      list = item.child('children');
    }
    return outline(itemsOf(list, scope), indexes.length);
  }
}
