// The data of a root, who reads it, and when they run again.
export { automatically, isUsers } from './automatic.ts';
export { Cell } from './cell.ts';
export { applyChange, type WriteMode } from './edit.ts';
export { Effect, type Cleanup, type Job } from './effect.ts';
export { Filter } from './filter.ts';
export { Owner } from './owner.ts';
export { Runtime, type Host } from './runtime.ts';
export { activity, defer, flushed, whenSettled, type Settler } from './scheduler.ts';
export { Scope } from './scope.ts';
export { shared } from './shared.ts';
export { Computed, Observable, Reader, Signal, untrack } from './signal.ts';
export { Store, type StoreWrite } from './store.ts';
export { currentWork, Work } from './work.ts';
