import { Computed, currentReader } from './signal.ts';

/** A tree with one level for each key, which keeps none of them alive. */
interface Branch extends WeakMap<object, Branch> {
  computed?: Computed<unknown>;
}

const trunk: Branch = new WeakMap();

/**
 * Works a value out once for all the readers that ask with the same keys, such as the rows of a list, and forgets it
 * with the last of them. The keys must stand for all that `compute` depends on, but for the data that it reads.
 */
export function shared<T>(keys: object[], compute: () => T): T {
  if (!currentReader()) return compute();
  let branch = trunk;
  for (const key of keys) branch = branch.get(key) ?? branch.set(key, new WeakMap()).get(key)!;
  return (branch.computed ??= new Computed(compute, () => (branch.computed = undefined))).get() as T;
}
