import { isRecord, readKey, toList, type Fields, type Path } from '../../../src/base/index.ts';
import { applyChange, type Cell, type Scope } from '../../../src/store/index.ts';

/** One item of the tree, as it shows now. */
export interface Entry {
  readonly cell: Cell;
  readonly parent: Entry | undefined;
  readonly depth: number;
  /** Its position among all the items that show, from the top. */
  readonly line: number;
  /** Its position among the siblings that show, and their number. */
  readonly index: number;
  readonly count: number;
  readonly childCount: number;
  readonly collapsed: boolean;
}

/** Where an item could go: among the children of `parent` or at the top, and before a sibling or last. */
export interface Spot {
  readonly parent: Entry | undefined;
  readonly before: Entry | undefined;
}

/** The items of a list that show, through a DataFilter too. The calling effect follows their order. */
export const itemsOf = (list: Cell, scope: Scope): Cell[] =>
  scope
    .keys(list)
    .filter((key) => typeof key === 'number' && isRecord(readKey(list.value, key)))
    .map((key) => list.item(key));

/** The items and all that is open under them, from top to bottom. */
export function flatten(items: Cell[], scope: Scope, parent?: Entry, entries: Entry[] = []): Entry[] {
  items.forEach((cell, index) => {
    const children = itemsOf(cell.child('children'), scope);
    const collapsed = Boolean(cell.child('collapsed').get());
    const depth = parent ? parent.depth + 1 : 0;
    const line = entries.length;
    const entry = { cell, parent, depth, line, index, count: items.length, childCount: children.length, collapsed };
    entries.push(entry);
    if (!collapsed) flatten(children, scope, entry, entries);
  });
  return entries;
}

export const isWithin = (entry: Entry | undefined, ancestor: Entry): boolean =>
  entry !== undefined && (entry === ancestor || isWithin(entry.parent, ancestor));

/** The levels under an item. */
export const heightOf = (item: unknown): number =>
  toList(readKey(item, 'children')).reduce<number>((most, child) => Math.max(most, 1 + heightOf(child)), 0);

/** The spot at a depth in a gap of the outline, which is before `entries[gap]`. The depth must be one of `depthsAt`. */
export function spotAt(entries: Entry[], gap: number, depth: number): Spot {
  let parent = entries[gap - 1];
  while (parent && parent.depth >= depth) parent = parent.parent;
  return { parent, before: entries[gap]?.depth === depth ? entries[gap] : undefined };
}

/** The depths that an item may take in a gap without adopting the item below it. */
export function depthsAt(entries: Entry[], gap: number): number[] {
  const least = entries[gap]?.depth ?? 0;
  const most = (entries[gap - 1]?.depth ?? -1) + 1;
  return Array.from({ length: most - least + 1 }, (_, step) => least + step);
}

/** Moves an item of the tree in `top` with one write, and returns the cell that then holds it. */
export function moveItem(top: Cell, { cell }: Entry, { parent, before }: Spot): Cell {
  const [from, to] = [cell.parent!, parent?.cell.child('children') ?? top];
  const origin = Number(cell.key);
  const index = before ? Number(before.cell.key) : toList(to.value).length;
  if (from === to) {
    cell.write((index > origin ? index - 1 : index) - origin, 'move');
    return cell;
  }
  const below = (list: Cell): Path => list.path.slice(top.path.length);
  const edits: [Path, (list: unknown[]) => unknown[]][] = [
    [below(from), (list) => list.filter((_, at) => at !== origin)],
    [below(to), (list) => [...list.slice(0, index), cell.value, ...list.slice(index)]],
  ];
  // The deeper list first: an edit of the other may shift the path to it.
  edits.sort(([a], [b]) => b.length - a.length);
  let tree = top.value;
  if (parent?.collapsed) tree = applyChange(tree, { path: [...below(parent.cell), 'collapsed'], value: false });
  for (const [path, edit] of edits) {
    tree = applyChange(tree, { path, value: edit(toList(path.reduce(readKey, tree))) });
  }
  const item = cell.value as Fields;
  top.write(tree);
  return find(top, item) ?? cell;
}

function find(list: Cell, item: Fields): Cell | undefined {
  for (const [index, candidate] of toList(list.value).entries()) {
    if (!isRecord(candidate)) continue;
    const found = candidate === item ? list.item(index) : find(list.item(index).child('children'), item);
    if (found) return found;
  }
  return undefined;
}
