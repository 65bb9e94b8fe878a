import { expectAccessible } from '../../support/axe.ts';
import { endpoint } from '../../support/endpoint.ts';
import { $, $$, click, codes, expect, mount, press, texts, type, until, write } from '../../support/page.ts';

// Without a language the browser's own sorts, and that of a bare machine goes by code point.
document.documentElement.lang = 'en';

const seeds = ['Leek', 'chard', 'Épinard', 'Bean', 'Radish'].map((name, at) => ({
  id: at + 1,
  name,
  stock: { packets: [10, '9', 2, 30, null][at] },
}));
const NAME = { label: 'Name', field: 'name', sortable: true };
const PACKETS = { label: 'Packets', field: 'stock.packets', sortable: true };
const table = (more = {}) => ({
  type: 'DataTable',
  content: '~~.seeds',
  pageSize: 2,
  columns: [NAME, PACKETS],
  ...more,
});
const mountTable = (more, data = {}) => mount({ renderView: table(more), data: { seeds, ...data } });
const names = () => texts('tbody td:first-child');
const button = (text) => $$('button').find((each) => each.textContent === text);

describe('DataTable', () => {
  it('keeps a page that is past the total of the last query, while the next one loads', async () => {
    const api = endpoint();
    const source = { type: 'DataSource', src: [api.url, { param: 'q', value: '~~.q' }], path: '~~.found' };
    const root = await mount({
      renderView: [table({ content: '~~.found.rows', total: '~~.found.total', statePath: '~~.at' }), source],
    });
    await (await api.next()).reply({ body: { rows: seeds.slice(0, 1), total: 1 } });
    await until(names, ['Leek']);
    root.setData('at.page', 3);
    await write(root, 'q', 'more');
    await (await api.next()).reply({ body: { rows: seeds.slice(4), total: 5 } });
    await until(() => [names(), root.data.at.page], [['Radish'], 3]);
  });

  it('sorts as sortBy does, reverses, and goes back to the first page', async () => {
    const root = await mountTable({ statePath: '~~.view.table' });
    expect(root.data.view).to.equal(undefined);
    await click(button('Next'));
    await until(() => root.data.view, { table: { page: 2 } });
    await click(button('Name'));
    await until(names, ['Bean', 'chard']);
    await click(button('Name'));
    await until(names, ['Radish', 'Leek']);
    await click(button('Packets'));
    await until(names, ['Radish', 'Épinard']);
    expect($$('th').map((th) => th.getAttribute('aria-sort'))).to.deep.equal(['none', 'ascending']);
    expect(root.data.seeds).to.deep.equal(seeds);
    expect(codes()).to.deep.equal([]);
  });

  it('follows the language', async () => {
    const renderView = { type: 'div', attributes: { lang: '~~.lang' }, content: table({ statePath: '~~.view' }) };
    const root = await mount({
      renderView,
      data: { lang: 'de', view: { sort: 'name' }, seeds: [{ name: 'z' }, { name: 'ä' }] },
    });
    expect(names()).to.deep.equal(['ä', 'z']);
    await write(root, 'lang', 'sv');
    expect(names()).to.deep.equal(['z', 'ä']);
  });

  it('reads a state of text, and corrects only a page past the end', async () => {
    const root = await mountTable(
      { statePath: '~~.view' },
      { seeds: [], view: { page: '9', sort: 'name', order: 'desc' } },
    );
    expect(root.data.view.page).to.equal('9');
    await write(root, 'seeds', seeds);
    expect([root.data.view.page, names()]).to.deep.equal([3, ['Bean']]);
    await write(root, 'view.page', 7);
    expect(root.data.view.page).to.equal(3);
    await write(root, 'view', { page: 'x', sort: 'name' });
    expect([root.data.view.page, names()]).to.deep.equal(['x', ['Bean', 'chard']]);
  });

  it('leaves the rows to a server, and the page alone until there is a total', async () => {
    const root = await mountTable({ statePath: '~~.view', total: '~~.total' }, { view: { page: 50, sort: 'name' } });
    expect([root.data.view.page, names()]).to.deep.equal([50, seeds.map(({ name }) => name)]);
    await write(root, 'total', '40');
    expect(root.data.view.page).to.equal(20);
    expect(texts('nav > div > *').join(' ')).to.equal('Previous 1 … 16 17 18 19 20 Next');
    await click(button('1'));
    await until(() => root.data.view.page, 1);
    expect(document.activeElement.textContent).to.equal('1');
  });

  it('keeps the focus in the pager at its end', async () => {
    await mountTable({ pageSize: 3 });
    button('Next').focus();
    await press('Enter');
    await until(() => document.activeElement.textContent, '2');
    expect(button('Next').disabled).to.equal(true);
  });

  it('keeps a row on its page while an edit would sort it away', async () => {
    const columns = [{ ...NAME, content: { type: 'TextField', dataLocation: '~.name' } }];
    const root = await mountTable({ columns, statePath: '~~.view' }, { view: { sort: 'name' } });
    const values = () => $$('td input').map(({ value }) => value);
    const input = $('td input');
    input.focus();
    input.select();
    await type(input, 'Turnip');
    expect([values(), root.data.seeds[3].name, document.activeElement === input]).to.deep.equal([
      ['Turnip', 'chard'],
      'Turnip',
      true,
    ]);
    input.blur();
    await until(values, ['chard', 'Épinard']);
  });

  it('writes to the right item through an expression and a filter', async () => {
    const columns = [NAME, { label: 'Note', content: { type: 'TextField', dataLocation: '~.note' } }];
    const content = table({
      content: { $expr: 'filter(~~.seeds, seed => seed.id > 1)' },
      columns,
      statePath: '~~.view',
    });
    const filters = [{ subjectsWithProperty: 'name', whenFilterableData: 'name', isNot: 'Bean' }];
    const root = await mount({
      renderView: { type: 'DataFilter', filters, content },
      data: { seeds, view: { sort: 'name' } },
    });
    expect(names()).to.deep.equal(['chard', 'Épinard']);
    await type('td input', 'dry');
    expect(root.data.seeds[1].note).to.equal('dry');
  });

  it('gives the item to templates and attributes, and takes no markup from it', async () => {
    const columns = [
      { label: { type: 'em', content: 'A' }, content: { load: 'cell' }, attributes: { title: '~.content' } },
      { content: { type: 'button', content: 'Edit' } },
      { label: 'C', field: 'first name' },
    ];
    await mount({
      renderView: table({ columns, attributes: { class: 'wide' } }),
      templates: { cell: '~.name' },
      data: { seeds: [{ name: 'Leek', content: 'Long', 'first name': '<b>' }] },
    });
    expect(texts('.wide tbody td')).to.deep.equal(['Leek', 'Edit', '<b>']);
    expect([$('tbody td').title, texts('th em'), codes()]).to.deep.equal(['Long', ['A'], []]);
  });

  it('keeps the keys of other pages in the selection', async () => {
    const root = await mountTable({ selectionPath: '~~.chosen' }, { chosen: [5, '2'] });
    const all = $('thead input');
    expect([all.indeterminate, $('tbody input').getAttribute('aria-label')]).to.deep.equal([true, 'Select Leek']);
    await click(all);
    await until(() => [root.data.chosen, all.checked, all.indeterminate], [[5, '2', 1], true, false]);
    await click(all);
    await until(() => [root.data.chosen, $$(':checked').length], [[5], 0]);
  });

  it('reports what cannot be sorted or chosen', async () => {
    await mountTable({ selectionPath: '~~.chosen', key: 'code', columns: [{ label: 'A', sortable: true }] });
    await until(codes, ['bad-value', 'bad-value']);
    expect($('tbody input').disabled).to.equal(true);
  });

  it('reports a column that is only a name', async () => {
    await mountTable({ columns: ['name'] });
    await until(codes, ['bad-value']);
  });

  it('is accessible, also twice on a page and when empty', async () => {
    const renderView = ['Spring', 'Autumn'].map((caption) =>
      table({ caption, selectionPath: '~~.chosen', empty: { type: 'p', content: 'None.' } }),
    );
    const root = await mount({ renderView, data: { seeds } });
    await expectAccessible(root);
    await write(root, 'seeds', []);
    expect(texts('p')).to.deep.equal(['None.', 'None.']);
    await expectAccessible(root);
  });
});
