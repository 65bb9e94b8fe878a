import { isContainer, isRecord, readKey, type Container, type Key, type Path } from '../base/index.ts';
import type { Cell } from './cell.ts';
import { shared } from './shared.ts';

/** Hides objects from a part of the view. The data is not touched, so what is left keeps its real paths. */
export class Filter {
  readonly #keeps: (object: Container) => boolean;
  readonly #within: Cell;
  readonly #outer: Filter | undefined;

  /** `keeps` is asked about the objects at or under `within`, and may read data. */
  constructor(keeps: (object: Container) => boolean, within: Cell, outer?: Filter) {
    this.#keeps = keeps;
    this.#within = within;
    this.#outer = outer;
  }

  /** Those keys of a list or map whose items are left. */
  keys(cell: Cell, keys: Key[]): Key[] {
    const value = cell.get();
    const left = this.#outer?.keys(cell, keys) ?? keys;
    return this.#covers(cell) ? left.filter((key) => this.#allows(readKey(value, key))) : left;
  }

  /** What is left of the value at `keys` under `base`. */
  read(base: Cell, keys: Path): unknown {
    let cell = base;
    for (const key of keys.slice(0, -1)) {
      cell = cell.child(key);
      if (this.#hides(cell)) return undefined;
    }
    const last = keys.at(-1);
    if (last === 'length' && Array.isArray(cell.get())) return (this.#left(cell, base) as unknown[]).length;
    if (last !== undefined && this.#hides((cell = cell.child(last)))) return undefined;
    return this.#left(cell, base);
  }

  /** Every row may read the same list, which is gone through once for all. What is a row's own has no other reader. */
  #left(cell: Cell, base: Cell): unknown {
    const view = (): unknown => this.#view(cell, cell.get());
    return isContainer(cell.value) && !base.isItem ? shared([this, cell], view) : view();
  }

  #covers(cell: Cell | undefined): boolean {
    while (cell && cell !== this.#within) cell = cell.parent;
    return cell !== undefined;
  }

  #allows(value: unknown): boolean {
    return !isRecord(value) || this.#keeps(value);
  }

  #hides(cell: Cell): boolean {
    return (this.#covers(cell) && !this.#allows(cell.get())) || (this.#outer ? this.#outer.#hides(cell) : false);
  }

  #view(cell: Cell, value: unknown): unknown {
    const seen = this.#outer ? this.#outer.#view(cell, value) : value;
    return this.#covers(cell) ? this.#prune(seen) : seen;
  }

  /** Copies only the branches that lose something. */
  #prune(value: unknown): unknown {
    if (Array.isArray(value)) {
      const left = value.filter((item) => this.#allows(item)).map((item) => this.#prune(item));
      return left.length === value.length && left.every((item, index) => item === value[index]) ? value : left;
    }
    if (!isRecord(value)) return value;
    let left = value;
    for (const key in value) {
      const child = this.#allows(value[key]) ? this.#prune(value[key]) : undefined;
      if (child === value[key]) continue;
      if (left === value) left = { ...value };
      if (child === undefined) delete left[key];
      else left[key] = child;
    }
    return left;
  }
}
