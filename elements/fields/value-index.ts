import { deepEqual } from '../../src/base/index.ts';

/** Finds values among those of some options, at once for all but lists and maps. */
export class ValueIndex {
  static readonly #known = new WeakMap<object, ValueIndex>();
  readonly #values: readonly unknown[];
  readonly #first = new Map<unknown, number>();

  /** For a list of the data, which never changes, and which a field in each row may be bound to. */
  static of(list: readonly unknown[]): ValueIndex {
    if (!ValueIndex.#known.has(list)) ValueIndex.#known.set(list, new ValueIndex(list));
    return ValueIndex.#known.get(list)!;
  }

  constructor(values: readonly unknown[]) {
    this.#values = values;
    values.forEach((value, index) => this.#first.has(value) || this.#first.set(value, index));
  }

  indexOf(value: unknown): number {
    if (typeof value === 'object' && value !== null) return this.#values.findIndex((each) => deepEqual(each, value));
    return this.#first.get(value) ?? -1;
  }
}
