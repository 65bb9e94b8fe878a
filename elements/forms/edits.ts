import { deepEqual, readPath, startsWith, type Path } from '../../src/base/index.ts';
import { merge } from '../../src/http/index.ts';
import { isUsers, untrack, type Cell, type Owner, type StoreWrite } from '../../src/store/index.ts';

/** `path` is where in the value it was written. It is empty if all of the value was. */
type OnChange = (byUser: boolean, before: unknown, path: Path) => void;

const ofRecords = new WeakMap<Cell, Edits>();

/** Tells what the user did to one value from what replies and the host did. */
export class Edits {
  /** The value as it would be without the user's edits. */
  base: unknown;
  readonly #cell: Cell;
  readonly #onChange: OnChange;
  #last: unknown;
  #written: Path = [];

  /** Those of the form whose record this is. After a success, their `base` is what was sent. */
  static ofForm(record: Cell): Edits | undefined {
    return ofRecords.get(record);
  }

  /** `onChange` is called after each change. */
  constructor(cell: Cell, owner: Owner, onChange: OnChange, user: 'form' | 'draft' = 'form') {
    this.#cell = cell;
    this.#onChange = onChange;
    this.base = this.#last = cell.value;
    if (user === 'form') ofRecords.set(cell, this);
    // No observer hears of new data from the host, or of a default.
    let unheard: StoreWrite | undefined;
    const catchUp = (): void => {
      this.#take(false, unheard);
      unheard = undefined;
    };
    const intercept = (write: StoreWrite): StoreWrite => {
      if (unheard) catchUp();
      if (write.silent) unheard = write;
      return write;
    };
    const observe = (write: StoreWrite): void => this.#take(isUsers(write), write);
    const { observers, interceptors } = cell.store;
    observers.add(observe);
    interceptors.add(intercept);
    owner.onDispose(() => observers.delete(observe) && interceptors.delete(intercept));
    owner.watch(() => [cell.get()], catchUp);
  }

  get dirty(): boolean {
    const differs = (path: Path): boolean => !deepEqual(readPath(this.base, path), readPath(this.#cell.value, path));
    // While the user types, one value tells, and a large record need not be compared.
    return differs(this.#written) || differs([]);
  }

  #take(byUser: boolean, write?: StoreWrite): void {
    const before = this.#last;
    const now = (this.#last = this.#cell.value);
    if (now === before) return;
    const start = untrack(() => this.#cell.path);
    const path = write && startsWith(write.path, start) ? write.path.slice(start.length) : [];
    if (byUser) this.#written = path;
    else this.#follow(before, now, path);
    this.#onChange(byUser, before, path);
  }

  #follow(before: unknown, now: unknown, path: Path): void {
    const base = merge(before, now, this.base);
    const grows = (list: Path, from: unknown, to: unknown): boolean =>
      lengthOf(readPath(to, list)) > lengthOf(readPath(from, list));
    // A row that the user added stays the user's, whatever a reply or a default fills in.
    const takesRow = path
      .map((_, end) => path.slice(0, end))
      .some((list) => grows(list, this.base, base) && !grows(list, before, now));
    if (!takesRow) this.base = base;
  }
}

const lengthOf = (value: unknown): number => (Array.isArray(value) ? value.length : 0);
