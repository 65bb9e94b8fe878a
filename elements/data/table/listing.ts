import { isContainer, readKey, readPath } from '../../../src/base/index.ts';
import { Pager } from '../../../src/plugins/index.ts';
import { Computed, Signal, type Cell } from '../../../src/store/index.ts';
import { expressions, followItems, splitPath, type Items } from '../../../src/values/index.ts';
import type { Attributes, Placement } from '../../../src/view/index.ts';
import { loadsOf } from '../source/activity.ts';
import type { Sorter, tableProps } from './props.ts';
import { TableState, toCount } from './state.ts';

/** Which items a table shows, and in what order. Only those of the page get a cell. */
export class Listing {
  readonly state: TableState;
  readonly pager: Pager;
  readonly #placement: Placement<typeof tableProps>;
  readonly #onServer: boolean;
  readonly #items: Computed<Items>;
  readonly #sorter?: () => Sorter | undefined;
  readonly #sorterFailed = new Signal(false);
  #lastValues: unknown[] = [];
  readonly #values = new Computed(() => this.#readValues());
  readonly #rising = new Computed(() => this.#sorter!()?.(this.#values.get(), this.#placement.scope));

  constructor(placement: Placement<typeof tableProps>, containerProps?: Attributes) {
    const { args, scope, source } = (this.#placement = placement);
    const state = (this.state = new TableState(args.statePath, source.at('statePath')));
    this.#onServer = source.has('total');
    this.#items = new Computed(followItems(args.content, scope, splitPath(String(args.key))));
    this.#sorter = args.columns.sorter;
    if (this.#sorter) expressions.load().catch(() => this.#sorterFailed.set(true));
    this.pager = new Pager(
      () => ({ pageMaxItemCount: toCount(args.pageSize) || Number.MAX_SAFE_INTEGER, containerProps }),
      {
        get: () => state.page - 1,
        set: (page) => state.turnTo(page + 1),
      },
    );
  }

  /** The number of items at hand. */
  get length(): number {
    return this.#items.get().length;
  }

  /** The number of items on all the pages. */
  get total(): number {
    return this.#onServer ? toCount(this.#placement.args.total) : this.length;
  }

  /** The last page, if the state is past it. With nothing to count, the data may still be on its way. */
  get overrun(): number | undefined {
    const last = toCount(this.#placement.args.pageSize) && this.pager.pageCount(this.total);
    // While a source loads, the count may be that of the last query.
    return last > 0 && this.state.page > last && loadsOf(this.#placement.scope.runtime).get() === 0 ? last : undefined;
  }

  /** Whether an item is on any page. */
  includes(item: Cell): boolean {
    const { list, keys } = this.#items.get();
    return !item.gone && item.parent === list && keys.includes(item.key);
  }

  rows(): Cell[] {
    const items = this.#items.get();
    if (this.#onServer) return items.slice(0, items.length);
    const [start, end] = this.pager.range(items.length);
    if (!this.#sorter || !this.state.sort) return items.slice(start, end);
    const rising = this.#rising.get();
    // No row is shown in a wrong place while the comparison is on its way.
    if (!rising) return this.#sorterFailed.get() ? items.slice(start, end) : [];
    const indexes = this.state.descending
      ? rising.slice(Math.max(0, rising.length - end), rising.length - start).reverse()
      : rising.slice(start, end);
    return indexes.map((index) => items.list.item(items.keys[index]!));
  }

  /** The same list as before while no value differs, so that an edit in another column sorts nothing. */
  #readValues(): unknown[] {
    const { list, keys } = this.#items.get();
    const all = list.get();
    const path = splitPath(this.state.sort);
    const values = keys.map((key) => {
      const value = readPath(readKey(all, key), path);
      // A list or a map has no order, and counts as missing.
      return isContainer(value) || value instanceof Blob ? undefined : value;
    });
    const last = this.#lastValues;
    const same = values.length === last.length && values.every((value, index) => value === last[index]);
    return same ? last : (this.#lastValues = values);
  }
}
