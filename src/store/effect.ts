import { Signal } from '@lit-labs/signals';
import { schedule } from './scheduler.ts';

export type Cleanup = () => void;

/** Work that follows the data. */
export interface Job<T = unknown> {
  /** Runs again whenever something that it read changes. */
  read(): T;
  /** Gets each new result of `read`. What it reads is not followed, and what it returns runs before the next call. */
  apply?(result: T): Cleanup | void;
  /** Follow the item of a row as a whole: for a small row, one signal is cheaper than one for each key. */
  readonly readsWholeItems?: boolean;
}

/** A watcher scans all that it holds on every change and removal, and one for each effect would double a row's memory. */
const EFFECTS_PER_WATCHER = 32;
const NO_RESULT = Symbol();
let lastId = 0;
let lastRun = 0;

function notify(this: Signal.subtle.Watcher): void {
  schedule(this);
}

function compute(this: Signal.Computed<unknown>): unknown {
  const effect = this as Effect;
  effect.run = ++lastRun;
  return effect.job.read();
}

/** The effects of one root. They share watchers with no other root, so that a removed root can be collected. */
export class EffectGroup {
  readonly fail: (error: unknown) => void;
  #watcher?: Signal.subtle.Watcher;
  #room = 0;

  constructor(fail: (error: unknown) => void) {
    this.fail = fail;
  }

  nextWatcher(): Signal.subtle.Watcher {
    if (!this.#watcher || this.#room === 0) {
      this.#watcher = new Signal.subtle.Watcher(notify);
      this.#room = EFFECTS_PER_WATCHER;
    }
    this.#room--;
    return this.#watcher;
  }
}

export class Effect extends Signal.Computed<unknown> {
  /** Effects update in the order of their creation, so an outer view can remove an inner one before that runs. */
  readonly id = ++lastId;
  /** Tells one run of `read` from every other. */
  run = 0;
  readonly job: Job;
  readonly group: EffectGroup;
  #watcher: Signal.subtle.Watcher | undefined;
  #result: unknown = NO_RESULT;
  #cleanup: Cleanup | void = undefined;

  constructor(job: Job, group: EffectGroup) {
    super(compute);
    this.job = job;
    this.group = group;
    this.#watcher = group.nextWatcher();
    this.#watcher.watch(this);
  }

  update(): void {
    if (!this.#watcher) return;
    if (Signal.subtle.currentComputed()) return Signal.subtle.untrack(() => this.update());
    try {
      const result = this.get();
      if (!this.job.apply || result === this.#result) return;
      this.#result = result;
      this.#cleanUp();
      this.#cleanup = this.job.apply(result);
    } catch (error) {
      this.group.fail(error);
    }
  }

  dispose(): void {
    this.#watcher?.unwatch(this);
    this.#watcher = undefined;
    this.#cleanUp();
  }

  #cleanUp(): void {
    const cleanup = this.#cleanup;
    this.#cleanup = undefined;
    if (typeof cleanup === 'function') cleanup();
  }
}
