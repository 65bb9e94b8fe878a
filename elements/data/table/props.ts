import { Lazy } from '../../../src/base/index.ts';
import type { Source } from '../../../src/document/index.ts';
import type { Scope } from '../../../src/store/index.ts';
import { compileValue, constant, expressions, type Getter } from '../../../src/values/index.ts';
import {
  attributes,
  compilerOf,
  kind,
  list,
  literal,
  location,
  shape,
  value,
  view,
  type Args,
  type Prop,
  type View,
} from '../../../src/view/index.ts';
import { compileRow } from './row.ts';

export type Sorter = (values: unknown[], scope: Scope) => number[];

const items = kind<Getter>('value', (source) =>
  constant(compileValue(source.value === null ? source.standIn('~') : source)),
);

/** These are compiled with the row, into its blueprint. */
const inRow = (name: string, description: string): Prop => kind(name, () => constant(undefined))(description);

const columnProps = {
  label: view('The header of the column.'),
  field: literal('A path in the item: what the cells show without `content`, and what the column is sorted by.', {
    type: 'string',
  }),
  sortable: value('Makes the header a button that sorts by `field`.', { type: 'boolean' }),
  content: inRow('view', 'The view of each cell, in which `~` is the item.'),
  attributes: inRow('attributes', 'Attributes for each cell, in which `~` is the item.'),
  headerAttributes: attributes('Attributes for the header cell.'),
};

export type Column = Args<typeof columnProps>;

export interface Columns {
  readonly headers: Column[];
  readonly row: View;
  /** Gives the comparison of `sortBy` once its chunk is here. Missing in a table that never sorts by itself. */
  readonly sorter?: () => Sorter | undefined;
}

const headers = list('The columns, in order.', shape('A column.', columnProps), { required: true });

const columns: Prop<Columns> = {
  ...headers,
  compile(source, position) {
    const table = source.parent!;
    for (const column of source.items()) {
      if (typeof column.value === 'string')
        column.report('bad-value', `A column is a map, such as { label: …, field: ${column.value} }.`);
    }
    const sortable = source.items().filter((column) => column.get('sortable'));
    for (const column of sortable) {
      if (column.get('field') == null)
        column.at('sortable').report('bad-value', 'A sortable column needs a "field" to sort by.');
    }
    const read = headers.compile(source, position);
    const row = compileRow(source.items(), locates(table.get('selectionPath')));
    const sorts = !table.has('total') && (sortable.length > 0 || table.has('statePath'));
    const sorter = sorts ? loadSorter(source) : undefined;
    return (scope) => ({ headers: read(scope), row, sorter });
  },
};

/** A bare `~`, which YAML reads as null, is a location too. */
const locates = (written: unknown): boolean => written === null || (typeof written === 'string' && written !== '');

const loadSorter = (source: Source): Columns['sorter'] =>
  compilerOf(source).withDefinition(new Lazy<Sorter>(expressions, 'sortedIndexes'), (sorter: Sorter) => sorter);

export const tableProps = {
  content: items('The list or map to show.', { required: true }),
  columns,
  caption: view('The title of the table.'),
  empty: view('Shown under the header while there are no rows.'),
  key: literal('The path in an item that identifies it, in a fresh list and in the selection.', {
    default: 'id',
    type: 'string',
  }),
  pageSize: value('The number of rows on a page. Without it, all are shown.', { type: 'number' }),
  statePath: location('Holds `{ sort, order, page }`. Without it, the table keeps these to itself.'),
  total: value('The number of items on the server, which then sorts and pages: the rows show as given.', {
    type: ['number', 'string'],
  }),
  selectionPath: location('Adds a column of checkboxes, and holds the `key` of each chosen item.'),
  attributes: attributes('Attributes for the `<table>`.'),
};
