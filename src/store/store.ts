import { readPath, RjError } from '../base/index.ts';
import { Cell } from './cell.ts';
import { applyChange, toChange, type Write } from './edit.ts';
import { isHalted } from './scheduler.ts';
import { Observable } from './signal.ts';

/** A `local` write stays in its own root, even in a subroot that shares its updates. No observer hears a `silent` one. */
export type StoreWrite = Write & { local?: boolean; silent?: boolean };

/** The data of one root: an immutable value, and the tree of cells that tells readers what changed in it. */
export class Store {
  readonly root: Cell;
  /** Changes whenever an item changes position, for the few readers of a path. */
  readonly moves = new Observable();
  /** Told of each write that changed something. */
  readonly observers = new Set<(write: StoreWrite) => void>();
  /** See each write first, even one that will change nothing. One may hand on another in its place, or none. */
  readonly interceptors = new Set<(write: StoreWrite) => StoreWrite | undefined>();
  readonly #refusal: string | undefined;

  /** With a `refusal`, the store is read-only and gives that as the reason. */
  constructor(data: unknown, refusal?: string) {
    this.root = new Cell(this, data);
    this.#refusal = refusal;
  }

  get data(): unknown {
    return this.root.value;
  }

  write(write: StoreWrite): void {
    if (this.#refusal) throw new RjError('bad-path', `Cannot write here: ${this.#refusal}.`);
    for (const intercept of this.interceptors) {
      const passed = intercept(write);
      if (!passed) return;
      write = passed;
    }
    const change = toChange(this.data, write);
    if (isHalted() || Object.is(change.value, readPath(this.data, change.path))) return;
    this.root.follow(applyChange(this.data, change), change);
    if (!write.silent) for (const observe of this.observers) observe(write);
  }

  /** Replaces all the data without telling the observers. */
  reset(data: unknown): void {
    if (!isHalted()) this.root.follow(data, { path: [], value: data });
  }
}
