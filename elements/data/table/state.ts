import { isRecord, isText, type Fields } from '../../../src/base/index.ts';
import type { Source } from '../../../src/document/index.ts';
import { Store, type Cell } from '../../../src/store/index.ts';

/** A whole number from 0, which a header or an address gives as text. Anything else is 0. */
export const toCount = (value: unknown): number =>
  isText(value) && Number(value) > 0 ? Math.min(Math.floor(Number(value)), Number.MAX_SAFE_INTEGER) : 0;

/** `{ sort, order, page }`. Any of them may be missing, or be whatever someone typed in the address. */
export class TableState {
  readonly #cell: Cell;
  readonly #source: Source;

  constructor(cell: Cell | undefined, source: Source) {
    this.#cell = cell ?? new Store({}).root;
    this.#source = source;
  }

  get sort(): string {
    const field = this.#cell.child('sort').get();
    return isText(field) ? String(field) : '';
  }

  get descending(): boolean {
    return this.#cell.child('order').get() === 'desc';
  }

  /** From 1. */
  get page(): number {
    return toCount(this.#cell.child('page').get()) || 1;
  }

  turnTo(page: number): void {
    if (page !== this.page) this.#write({ page });
  }

  sortBy(field: string): void {
    this.#write({ sort: field, order: field === this.sort && !this.descending ? 'desc' : 'asc', page: 1 });
  }

  /** In one write, so that nobody sees the new order with the old page. */
  #write(changes: Fields): void {
    const { value } = this.#cell;
    this.#source.attempt(() => this.#cell.write({ ...(isRecord(value) && value), ...changes }));
  }
}
