import type { Cell } from '../store/cell.ts';
import type { Key, Path } from '../store/data.ts';
import type { Scope } from '../store/scope.ts';
import { Store } from '../store/store.ts';
import type { Getter } from '../values/value.ts';

/** The items of a list. Their cells are made only when asked for, so that a page costs no more than its rows. */
export interface Items {
  readonly length: number;
  slice(start: number, end: number): Cell[];
}

const itemsOf = (list: Cell, keys: Key[]): Items => ({
  length: keys.length,
  slice: (start, end) => keys.slice(start, end).map((key) => list.item(key)),
});

/**
 * Gives the items of a list that the document names, works out or writes in place; without one, those of the own data.
 * The result is for an effect, which then follows the items' order and not their contents.
 */
export function followItems(content: Getter | undefined, scope: Scope, keyPath: Path): () => Items {
  const stored = content ? content.reference?.locate(scope) : scope.own;
  if (stored) return () => itemsOf(stored, scope.keys(stored, keyPath));
  const unstored = new Store(
    undefined,
    'this item is not in the data, because its list is written in the view or worked out',
  );
  return () => {
    const cells = content!.items?.(scope, keyPath);
    if (cells) return cells;
    unstored.reset(content!(scope));
    return itemsOf(unstored.root, unstored.root.keys(keyPath));
  };
}
