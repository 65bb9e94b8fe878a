import type { Key, Path } from '../base/index.ts';
import { Store, type Cell, type Scope } from '../store/index.ts';
import { ParameterCell } from './parameters.ts';
import type { Getter } from './value.ts';

/** The items of a list. Their cells are made only when asked for, so that a page costs no more than its rows. */
export interface Items {
  readonly list: Cell;
  readonly keys: Key[];
  readonly length: number;
  slice(start: number, end: number): Cell[];
}

export const itemsAt = (list: Cell, keys: Key[]): Items => ({
  list,
  keys,
  length: keys.length,
  slice: (start, end) => keys.slice(start, end).map((key) => list.item(key)),
});

/**
 * Gives the items of a list that the document names, works out or writes in place; without one, those of the own data.
 * The result is for an effect, which then follows the items' order and not their contents.
 */
export function followItems(content: Getter | undefined, scope: Scope, keyPath: Path): () => Items {
  const { reference } = content ?? {};
  const base = reference?.keys.length === 1 && reference.base(scope);
  const passed = base instanceof ParameterCell && base.itemsOf(reference!.keys[0]!, keyPath);
  if (passed) return passed;
  const stored = content ? content.reference?.locate(scope) : scope.own;
  if (stored) return () => itemsAt(stored, scope.keys(stored, keyPath));
  const unstored = new Store(
    undefined,
    'this item is not in the data, because its list is written in the view or worked out',
  );
  return () => {
    const cells = content!.items?.(scope, keyPath);
    if (cells) return cells;
    unstored.reset(content!(scope));
    return itemsAt(unstored.root, unstored.root.keys(keyPath));
  };
}
