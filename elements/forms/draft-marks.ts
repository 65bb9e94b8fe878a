// In the engine, since a password may be typed, revealed or removed before any draft's code has arrived.
import type { Cell, Store } from '../../src/store/index.ts';

/** For each store, the paths that a password field has ever been bound to, with dots between their keys. */
export const passwordPaths = new WeakMap<Store, Set<string>>();

export function markPassword({ store, path }: Pick<Cell, 'store' | 'path'>): void {
  passwordPaths.set(store, (passwordPaths.get(store) ?? new Set<string>()).add(path.join('.')));
}
