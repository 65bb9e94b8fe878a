import { Observable, type Cell } from '../../../src/store/index.ts';
import type { Listing } from './listing.ts';

const EDITABLE = 'input:not(.rj-table-select > *), select, textarea, [contenteditable]';

/** Keeps a page as it is once an edit would sort its row onto another, until the focus leaves the rows. */
export class Hold {
  readonly #body: HTMLTableSectionElement;
  readonly #listing: Listing;
  readonly #released = new Observable();
  #holding = false;
  #shown: Cell[] = [];
  #view = '';

  constructor(body: HTMLTableSectionElement, listing: Listing) {
    this.#body = body;
    this.#listing = listing;
    // The next element has the focus only after this event.
    body.addEventListener('focusout', () => this.#holding && setTimeout(() => this.#releaseIfLeft()));
  }

  /** The rows to show, for an effect. */
  rows(): Cell[] {
    const listing = this.#listing;
    const { state, pager } = listing;
    const rows = listing.rows();
    const view = [state.sort, state.descending, state.page, pager.size].join();
    this.#released.track();
    this.#holding =
      state.sort !== '' &&
      view === this.#view &&
      (this.#holding || this.#losesEditedRow(rows)) &&
      this.#shown.every((item) => listing.includes(item));
    this.#view = view;
    return this.#holding ? this.#shown : (this.#shown = rows);
  }

  get #focused(): Element | undefined {
    const { activeElement } = this.#body.getRootNode() as Partial<DocumentOrShadowRoot>;
    return activeElement && this.#body.contains(activeElement) ? activeElement : undefined;
  }

  #losesEditedRow(rows: Cell[]): boolean {
    const focused = this.#focused;
    if (!focused || !(focused.matches(EDITABLE) || focused.shadowRoot)) return false;
    return !rows.includes(this.#shown[[...this.#body.rows].findIndex((row) => row.contains(focused))]!);
  }

  #releaseIfLeft(): void {
    if (this.#focused) return;
    this.#holding = false;
    this.#released.changed();
  }
}
