import { Signal } from '../../store/index.ts';
import type { PaginationOptions } from '../types.ts';

/** As a document or a plugin gave them, so any of them may be anything. */
export type PagerOptions = { readonly [Name in keyof PaginationOptions]?: unknown };

/** A field stores text, and an empty one must not make pages of no items. */
export const countOr = (value: unknown, fallback: number): number =>
  Number(value) >= 1 ? Math.min(Math.floor(Number(value)), Number.MAX_SAFE_INTEGER) : fallback;

/** Where the chosen page is kept. */
type Choice = Pick<Signal<number>, 'get' | 'set'>;

/** Which page of a list is on show. Pages count from 0. */
export class Pager {
  readonly options: () => PagerOptions;
  /** It outlives a list that shrinks below it, and counts again when the list grows. */
  readonly chosen: Choice;

  constructor(options: () => PagerOptions, chosen: Choice = new Signal(0)) {
    this.chosen = chosen;
    this.options = options;
  }

  get size(): number {
    return countOr(this.options().pageMaxItemCount, 10);
  }

  pageCount(total: number): number {
    return Math.ceil(total / this.size);
  }

  page(total: number): number {
    return Math.max(0, Math.min(this.chosen.get(), this.pageCount(total) - 1));
  }

  /** Where the page starts, and where the next one would. */
  range(total: number): [start: number, end: number] {
    const start = this.page(total) * this.size;
    return [start, start + this.size];
  }
}
