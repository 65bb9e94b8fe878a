// In the engine, since the user may type, and a password may be revealed or removed, before any draft's code has arrived.
import type { Cell, Store } from '../../src/store/index.ts';

/** For each store, the paths that a password field has ever been bound to, with dots between their keys. */
export const passwordPaths = new WeakMap<Store, Set<string>>();

export function markPassword({ store, path }: Pick<Cell, 'store' | 'path'>): void {
  passwordPaths.set(store, (passwordPaths.get(store) ?? new Set<string>()).add(path.join('.')));
}

/** For each store, the places that fields wrote to before that code arrived. The Draft that keeps one takes it out. */
export const earlyEdits = new WeakMap<Store, Set<Cell>>();

export function markEarlyEdit(cell: Cell): void {
  earlyEdits.set(cell.store, (earlyEdits.get(cell.store) ?? new Set<Cell>()).add(cell));
}
