import { Effect } from '../../src/store/effect.ts';
import { flushed } from '../../src/store/scheduler.ts';
import { shared } from '../../src/store/shared.ts';
import { Signal } from '../../src/store/signal.ts';
import { codes, errors, expect, mount, texts, write } from '../support/page.ts';
import { valueOf } from './expressions/support.ts';

const rowsOf = (row, lists = ['~~.rows']) => `
      renderView: [${lists.map((list) => `{ type: Switch, content: ${list}, singleOption: { load: row } }`)}]
      templates: { row: { type: p, content: ${row} } }`;
const numbered = (length) => Array.from({ length }, (_, id) => ({ id, name: `n${id}` }));

describe('a value that many readers share', () => {
  it('is worked out once for each change, and not at all without readers', async () => {
    const signal = new Signal(1);
    const seen = [];
    let runs = 0;
    const read = () => seen.push(shared([signal], () => (runs++, signal.get())));
    const effects = [1, 2, 3].map(() => new Effect({ read }, { fail: expect.fail }));
    effects.forEach((effect) => effect.update());
    signal.set(2);
    await flushed();
    expect([runs, seen]).to.deep.equal([2, [1, 1, 1, 2, 2, 2]]);
    effects.forEach((effect) => effect.dispose());
    expect(signal.observed).to.equal(false);
  });

  it('follows the data after the row that asked first has gone', async () => {
    const root = await mount(`
      ${rowsOf('{ $expr: "~.n / sum(~~.rows, r => r.n)" }')}
      data: { rows: [{ id: 1, n: 4 }, { id: 2, n: 1 }, { id: 3, n: 3 }] }`);
    expect(texts('p')).to.deep.equal(['0.5', '0.125', '0.375']);
    await write(root, 'rows', root.data.rows.slice(1));
    await write(root, 'rows.1.n', 4);
    expect(texts('p')).to.deep.equal(['0.2', '0.8']);
  });

  it('is not shared between lists, nor by a call that reads its row', async () => {
    const row = `{ $expr: "concat(sum(~>rows, r => r.n), ':', count(~>rows, r => r.n > ~.n))" }`;
    await mount(`
      ${rowsOf(row, ['~~.a.rows', '~~.b.rows'])}
      data: { a: { rows: [{ n: 1 }, { n: 2 }] }, b: { rows: [{ n: 7 }] } }`);
    expect(texts('p')).to.deep.equal(['3:1', '3:0', '7:0']);
  });

  it('keeps filters and languages apart', async () => {
    const root = await mount(`
      renderView:
        - { load: facts }
        - type: DataFilter
          filters: [{ subjectsWithProperty: n, whenFilterableData: n, ">": ~~.least }]
          content: { load: facts }
        - { type: div, attributes: { lang: sv }, content: { load: facts } }
      templates:
        facts:
          type: p
          content:
            - { $expr: "join(map(sortBy(~~.rows, r => r.name), r => r.name), '')" }
            - ~~.rows.length
            - { type: Count, jsonPathPattern: "$.rows[*]" }
      data: { least: 1, rows: [{ n: 1, name: z }, { n: 2, name: ä }] }`);
    expect(texts('p')).to.deep.equal(['äz22', 'ä11', 'zä22']);
    await write(root, 'least', 0);
    expect(texts('p')).to.deep.equal(['äz22', 'äz22', 'zä22']);
  });

  it('reports its mistake, and recovers in every row', async () => {
    const root = await mount(`
      ${rowsOf('{ $expr: "sum(~~.numbers)" }')}
      data: { rows: [{}, {}], numbers: [[1]] }`);
    expect(codes()).to.deep.equal(['expression']);
    await write(root, 'numbers', [1, 2]);
    expect(texts('p')).to.deep.equal(['3', '3']);
  });

  it('serves all the items of an arrow, unless it reads them or is random', () => {
    const rows = numbered(10);
    expect(valueOf('count(~~.rows, r => r.id > avg(~~.rows, s => s.id))', { rows })).to.equal(5);
    expect(valueOf('map([1, 2], a => sum([1, 2], b => a * b))')).to.deep.equal([3, 6]);
    expect(new Set(valueOf('map([1, 2], a => join([uuid()]))')).size).to.equal(2);
  });

  it('looks labels and members up in long lists as they change', async () => {
    const row = `[
        { type: LabelFromValue, dataLocation: ~.id, dynamicOptions: ~~.all, optionMapping: { label: [~.name, ~~.mark], value: ~.id } },
        { $expr: "includes(~~.ids, ~.id) ? '+' : '-'" },
        { type: b, content: in, actions: [{ what: hide, when: ~.id, containedByNot: ~~.ids }] } ]`;
    const all = numbered(40);
    const root = await mount(rowsOf(row), {
      dataOverride: { rows: [{ id: 3 }, { id: '3' }, { id: 99 }], all, ids: all.map(({ id }) => id), mark: '!' },
    });
    expect(texts('p')).to.deep.equal(['n3!+in', '3-', '99-']);
    await write(root, 'all.3.id', 99);
    await write(root, 'ids.3', 99);
    await write(root, 'mark', '?');
    expect(texts('p')).to.deep.equal(['3-', '3-', 'n3?+in']);
    expect(errors).to.deep.equal([]);
  });
});
