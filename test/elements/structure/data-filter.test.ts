import { $$, expect, mount, texts, write } from '../../support/page.ts';

const rows = () => [{ n: 1 }, { n: 2, kids: [{ n: 0 }, { n: 5 }] }, { n: 3 }];
const filter = (content, condition, more) => ({
  type: 'DataFilter',
  filters: [{ subjectsWithProperty: 'n', whenFilterableData: 'n', ...condition }],
  content,
  ...more,
});
const list = (content) => ({ type: 'Switch', content, singleOption: { load: 'row' } });
const p = (content) => ({ type: 'p', content });
const templates = {
  row: [
    { type: 'b', content: '~.n', actions: [{ what: 'setData', on: 'click', path: '~.seen', value: true }] },
    list('~.kids'),
  ],
};

describe('DataFilter', () => {
  it('hides objects at any depth, and follows its conditions and the data', async () => {
    const root = await mount({
      renderView: filter(list('~~.rows'), { '>': '~~.least' }),
      templates,
      data: { least: 1, rows: rows() },
    });
    expect(texts('b')).to.deep.equal(['2', '5', '3']);
    await write(root, 'least', 2);
    await write(root, 'rows.0.n', 9);
    expect(texts('b')).to.deep.equal(['9', '3']);
  });

  it('leaves items their real paths', async () => {
    const root = await mount({ renderView: filter(list('~~.rows'), { is: 3 }), templates, data: { rows: rows() } });
    $$('b')[0].click();
    expect(root.data.rows[2]).to.deep.equal({ n: 3, seen: true });
  });

  it('is seen by references and counts inside it, and by nothing outside', async () => {
    const count = (context) => p({ type: 'Count', jsonPathPattern: '$.rows[*]', context });
    const inside = [p('~~.rows.length'), p('~~.rows.0.n'), count('global'), count('root')];
    await mount({ renderView: [filter(inside, { '>': 1 }), p('~~.rows.length')], data: { rows: rows() } });
    expect(texts('p')).to.deep.equal(['2', '', '2', '3', '3']);
  });

  it('adds to a filter around it', async () => {
    await mount({
      renderView: filter(filter(list('~~.rows'), { '<': 3 }), { '>': 1 }),
      templates,
      data: { rows: rows() },
    });
    expect(texts('b')).to.deep.equal(['2']);
  });

  it('can keep to the current template', async () => {
    const part = filter([p('~.rows.length'), p('~~.rows.length')], { is: 1 }, { context: 'template' });
    await mount({
      renderView: { part: { load: 'part' } },
      templates: { part },
      data: { rows: rows(), part: { rows: rows() } },
    });
    expect(texts('p')).to.deep.equal(['1', '3']);
  });
});
