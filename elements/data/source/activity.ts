import { Signal, untrack, type Cleanup, type Runtime } from '../../../src/store/index.ts';

const counts = new WeakMap<Runtime, Signal<number>>();

/** How many DataSources of a root are loading. */
export const loadsOf = (runtime: Runtime): Signal<number> =>
  counts.get(runtime) ?? counts.set(runtime, new Signal(0)).get(runtime)!;

/** Counts a load in, and gives what counts it out. */
export function countLoad(runtime: Runtime): Cleanup {
  const count = (step: number): void => loadsOf(runtime).set(untrack(() => loadsOf(runtime).get()) + step);
  let open = true;
  count(1);
  return () => {
    if (open) count(-1);
    open = false;
  };
}
