import { schedule } from './scheduler.ts';
import { currentReader, Reader, untrack } from './signal.ts';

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

const NO_RESULT = Symbol();
let lastId = 0;

/** The effects of one root: who is told of what they throw. */
export interface EffectGroup {
  readonly fail: (error: unknown) => void;
}

export class Effect extends Reader {
  /** Effects update in the order of their creation, so an outer view can remove an inner one before that runs. */
  readonly id = ++lastId;
  readonly job: Job;
  readonly group: EffectGroup;
  #disposed = false;
  #result: unknown = NO_RESULT;
  #cleanup: Cleanup | void = undefined;

  constructor(job: Job, group: EffectGroup) {
    super();
    this.job = job;
    this.group = group;
  }

  /** Runs the job now, if what it read has changed. */
  update(): void {
    if (this.#disposed) return;
    if (currentReader()) return untrack(() => this.update());
    try {
      if (!this.outdated()) return;
      const result = this.run();
      // The job may have ended its own view, and has gone on reading since.
      if (this.#disposed) return this.stop();
      if (!this.job.apply || result === this.#result) return;
      this.#result = result;
      this.#cleanUp();
      this.#cleanup = this.job.apply(result);
    } catch (error) {
      this.group.fail(error);
    }
  }

  dispose(): void {
    this.#disposed = true;
    this.stop();
    this.#cleanUp();
  }

  protected read(): unknown {
    return this.job.read();
  }

  protected wake(): void {
    schedule(this);
  }

  #cleanUp(): void {
    const cleanup = this.#cleanup;
    this.#cleanup = undefined;
    if (typeof cleanup === 'function') cleanup();
  }
}
