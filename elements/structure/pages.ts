import type { Source } from '../../src/document/index.ts';
import { Pager } from '../../src/plugins/index.ts';
import { Signal } from '../../src/store/index.ts';
import { attributes, literal, shape, value, type Args } from '../../src/view/index.ts';

declare module '../../src/store/scope.ts' {
  interface Inherited {
    /** The pages of the nearest Switch that has any. */
    readonly pages?: Pages;
  }
}

export const PAGINATION = {
  paginated: value('Shows one page of items at a time. A `PageControls` in `before` or `after` turns the pages.', {
    type: 'boolean',
  }),
  paginationProps: shape('How the pages and their controls look.', {
    pageMaxItemCount: value('The number of items on a page. 10 by default.', { type: 'number' }),
    maxPageButtonsCount: value('The most page numbers that the controls show. 5 by default.', { type: 'number' }),
    forcePaginationDisplay: value('Shows the controls even with fewer than two pages.', { type: 'boolean' }),
    containerProps: attributes('Attributes for the element around the controls.'),
    itemProps: attributes('Attributes for the button of each page number.'),
    customComponents: literal(
      'A tag name, or a function, for any of `Container`, `First`, `Prev`, `Item`, `Ellipsis`, `Next` and `Last`. It beats the `pagination` plugin.',
      { type: 'object' },
    ),
  }),
};

/** What a Switch shares with its PageControls. */
export class Pages {
  readonly pager: Pager;
  readonly source: Source;
  /** The number of items to turn pages over; `undefined` while `paginated` refers to something false. */
  readonly total = new Signal<number | undefined>(undefined);
  readonly #args: Args<typeof PAGINATION>;

  constructor(args: Args<typeof PAGINATION>, node: Source) {
    this.#args = args;
    this.pager = new Pager(() => args.paginationProps);
    this.source = node.at('paginationProps');
  }

  /** Takes the number of items, and gives the part of them to show. */
  range(total: number): [start: number, end: number] {
    const { paginated } = this.#args;
    this.total.set(paginated ? total : undefined);
    const [start, end] = paginated ? this.pager.range(total) : [0, total];
    return [start, Math.min(end, total)];
  }
}
