import type { ReactiveControllerHost } from 'lit';
import type { PaginationOptions } from '../types.ts';
import { controlsFor } from './controls.ts';
import { Pager } from './pager.ts';

/** The reference's `usePagination`, for a Lit element. Its results can be destructured in `render()`. */
export class PaginationController {
  /** The parameters. As a function, they are read anew for each render. */
  options: PaginationOptions | (() => PaginationOptions);
  readonly #host: ReactiveControllerHost;
  readonly #pager = new Pager(() => this.#options);

  constructor(host: ReactiveControllerHost, options: PaginationOptions | (() => PaginationOptions) = {}) {
    this.#host = host;
    this.options = options;
  }

  get #options(): PaginationOptions {
    return typeof this.options === 'function' ? this.options() : this.options;
  }

  get #total(): number {
    return this.#options.dataToPaginate?.length ?? 0;
  }

  get pageMaxItemCount(): number {
    return this.#pager.size;
  }

  get firstShownItemIndex(): number {
    return this.#pager.range(this.#total)[0];
  }

  get maxShownItemIndexExcluded(): number {
    return this.#pager.range(this.#total)[1];
  }

  readonly getPageCountForContent = (content: ArrayLike<unknown>): number => this.#pager.pageCount(content.length);

  readonly sliceVisibleContent = <T>(content: readonly T[]): T[] => content.slice(...this.#pager.range(this.#total));

  /** For an `html` template: the buttons. */
  readonly PageControls = (): unknown => controlsFor(this.#host, this.#pager, this.#total);
}
