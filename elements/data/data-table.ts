import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { PAGINATION_RULES, renderControls } from '../../src/plugins/index.ts';
import { Signal, type Cell } from '../../src/store/index.ts';
import { say, splitPath } from '../../src/values/index.ts';
import { defineElement, RjElement, type Placement } from '../../src/view/index.ts';
import { BoundedRows } from '../structure/bounded-rows.ts';
import { correct } from './address/corrections.ts';
import { Hold } from './table/hold.ts';
import { Listing } from './table/listing.ts';
import { withWords } from './table/pager.ts';
import { tableProps, type Column } from './table/props.ts';
import { TABLE_RULES } from './table/rules.ts';
import { Selection } from './table/selection.ts';

let tables = 0;

/**
 * A table of a list's items, with sorting, pages and a selection.
 *
 * @tagname rj-data-table
 */
export class RjDataTable extends RjElement<typeof tableProps> {
  static override readonly tag = 'rj-data-table';
  static override readonly rules = TABLE_RULES + PAGINATION_RULES;

  readonly #id = `rj-table-${++tables}`;
  readonly #body = document.createElement('tbody');
  readonly #shown = new Signal<Cell[]>([]);
  #listing!: Listing;
  #selection?: Selection;

  override attach(placement: Placement<typeof tableProps>): void {
    super.attach(placement);
    // After the first render, so that the cells are built in the page.
    placement.owner.defer(() => this.#showRows());
  }

  protected override start(): void {
    const { owner, scope, source } = this.placement;
    const { selectionPath, key } = this.args;
    const id = `${this.#id}-pages`;
    // The caption tells the pagers of two tables apart.
    const named = this.args.caption && { id, 'aria-labelledby': `${id} ${this.#id}-caption` };
    const listing = (this.#listing = new Listing(this.placement, named));
    this.#selection = selectionPath && new Selection(selectionPath, splitPath(String(key)), source.at('selectionPath'));
    const turnBack = (): void => {
      const last = listing.overrun;
      if (last) correct(scope.runtime, () => listing.state.turnTo(last));
    };
    owner.defer(() =>
      owner.watch(
        // A fresh result each time: the page may go past the same end again.
        () => ({ last: listing.overrun }),
        // Deferred, because the same change may set off a load.
        ({ last }) => void (last && owner.defer(turnBack)),
      ),
    );
  }

  protected override render(): unknown {
    const { attributes, caption, columns, empty } = this.args;
    // prettier-ignore
    return html`<table ${this.spread(attributes)}>${
      caption && html`<caption id="${this.#id}-caption">${this.show(caption)}</caption>`
    }<thead><tr>${this.#pageBox()}${columns.headers.map((column) => this.#header(column))}</tr></thead>${this.#body}</table>${
      empty && this.#listing.length === 0 ? html`<div class="rj-table-empty">${this.show(empty)}</div>` : nothing
    }${this.#pager()}`;
  }

  #showRows(): void {
    const { scope, owner } = this.placement;
    const anchor = this.#body.appendChild(new Comment());
    const inner = scope.provide({ selection: this.#selection });
    const rows = new BoundedRows(anchor, this.placement, inner, this.args.columns.row);
    const hold = new Hold(this.#body, this.#listing);
    owner.watch(
      () => hold.rows(),
      (items) => {
        rows.show(items);
        this.#shown.set(items);
      },
    );
  }

  #header({ label, field, sortable, headerAttributes }: Column): unknown {
    // A header cell with no text is a fault to a screen reader.
    if (!label && !sortable) return html`<td ${this.spread(headerAttributes)}></td>`;
    const { state } = this.#listing;
    const path = String(field ?? '');
    const sorted = path !== '' && path === state.sort;
    const order = sorted ? (state.descending ? 'descending' : 'ascending') : undefined;
    const text = label ? this.show(label) : path;
    const sorts = sortable && path !== '';
    const own = { scope: 'col', 'aria-sort': sorts ? (order ?? 'none') : undefined };
    // prettier-ignore
    return html`<th ${this.spread({ ...own, ...headerAttributes })}>${
      sorts ? html`<button type="button" class="rj-table-sort" @click=${() => state.sortBy(path)}>${text}</button>` : text
    }</th>`;
  }

  #pageBox(): unknown {
    const selection = this.#selection;
    if (!selection) return nothing;
    const items = this.#shown.get();
    const keys = selection.keysOf(items);
    const chosen = keys.filter((key) => selection.has(key)).length;
    const all = chosen > 0 && chosen === keys.length;
    // prettier-ignore
    return html`<th scope="col" class="rj-table-select"><input type="checkbox" aria-label=${say(this.placement.scope, 'rj.selectPage', 'Select all rows on this page')}
      .checked=${live(all)} .indeterminate=${live(chosen > 0 && !all)} ?disabled=${keys.length === 0}
      @change=${() => selection.choose(items, !all)}></th>`;
  }

  #pager(): unknown {
    const { scope, source } = this.placement;
    const { pager, total } = this.#listing;
    return renderControls(
      pager,
      total,
      {
        scope,
        source,
        spread: (attributes) => this.spread(attributes ?? {}),
        plugin: (name) => source.plugins.entry('pagination', name),
      },
      withWords,
    );
  }
}

export const DataTable = defineElement({
  description: 'A table of the items of a list, which the user can sort, page through and choose from.',
  props: tableProps,
  element: RjDataTable,
});
