import type { Runtime } from '../store/index.ts';

/** A DataSource, as `reloadData` knows it. */
export interface Reloadable {
  readonly name: string | undefined;
  reload(): void;
}

const all = new WeakMap<Runtime, Set<Reloadable>>();

export const reloadablesOf = (runtime: Runtime): Set<Reloadable> =>
  all.get(runtime) ?? all.set(runtime, new Set()).get(runtime)!;
