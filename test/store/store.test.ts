import fc from 'fast-check';
import { Owner } from '../../src/store/owner.ts';
import { flushed } from '../../src/store/scheduler.ts';
import { Store } from '../../src/store/store.ts';
import { expect } from '../support/page.ts';

function watching(store, readers) {
  const failures = [];
  const owner = new Owner({ fail: (error) => failures.push(error) });
  const woken = [];
  for (const [name, read] of Object.entries(readers)) owner.watch(() => void (read(store.root), woken.push(name)));
  woken.length = 0;
  return { owner, failures, woken: async () => (await flushed(), woken.splice(0)) };
}

describe('the store', () => {
  it('leaves earlier snapshots as they were, and shares what was not written', () => {
    const store = new Store({ a: { b: 1 }, other: [] });
    const before = store.data;
    store.root.at(['a', 'b']).write(2);
    expect(before).to.deep.equal({ a: { b: 1 }, other: [] });
    expect(store.data.other).to.equal(before.other);
  });

  it('wakes the readers of a path, its ancestors and its descendants, and no others', async () => {
    const store = new Store({ a: { b: { c: 1 }, d: 1 }, e: 1 });
    const paths = ['a', 'a.b', 'a.b.c', 'a.d', 'e'];
    const { woken } = watching(
      store,
      Object.fromEntries(paths.map((path) => [path, (root) => root.read(path.split('.'))])),
    );
    store.root.at(['a', 'b']).write({ c: 2 });
    expect(await woken()).to.deep.equal(['a', 'a.b', 'a.b.c']);
  });

  it('wakes only the two comparisons that a new value changes', async () => {
    const store = new Store({ selected: 1 });
    const { woken } = watching(
      store,
      Object.fromEntries([1, 2, 3, 4].map((id) => [id, (root) => root.child('selected').is(id)])),
    );
    store.root.child('selected').write(3);
    expect(await woken()).to.deep.equal(['1', '3']);
  });

  it('does not wake the reader of an order for an edit of an item', async () => {
    const store = new Store({ rows: [{ n: 1 }] });
    const { woken } = watching(store, { order: (root) => root.child('rows').keys() });
    store.root.at(['rows', 0, 'n']).write(2);
    expect(await woken()).to.deep.equal([]);
    store.root.child('rows').write({ n: 3 }, 'add');
    expect(await woken()).to.deep.equal(['order']);
  });

  it('lets the cell of an item follow it, and ignore writes once it is gone', () => {
    const store = new Store({ rows: [{ id: 'a' }, { id: 'b' }, { id: 'c' }] });
    const rows = store.root.child('rows');
    const b = rows.item(1);
    store.root.at(['rows', 0]).write(undefined, 'remove');
    rows.write([{ id: 'c' }, { id: 'x' }, { id: 'b' }]);
    b.child('seen').write(true);
    expect(store.data.rows[2]).to.deep.equal({ id: 'b', seen: true });
    rows.write([{ id: 'c' }, { id: 'x' }, { id: 'y' }]);
    b.child('seen').write(false);
    expect([b.gone, store.data.rows[2]]).to.deep.equal([true, { id: 'y' }]);
  });

  for (const [name, data, path, mode, value, result] of [
    ['makes objects on the way, even before a number', { a: 1 }, 'a.0.b', 'replace', 1, { a: { 0: { b: 1 } } }],
    ['deletes a key for undefined', { a: 1 }, 'a', 'replace', undefined, {}],
    ['makes nothing on the way to a deletion', {}, 'a.b', 'replace', undefined, {}],
    ['appends to nothing', {}, 'a', 'add', 1, { a: [1] }],
    ['appends to what is no list', { a: 1 }, 'a', 'add', 1, { a: [1, 1] }],
    ['stops a move at the end', { a: [1, 2, 3] }, 'a.0', 'move', 9, { a: [2, 3, 1] }],
    ['removes nothing past the end', { a: [1] }, 'a.4', 'remove', undefined, { a: [1] }],
  ]) {
    it(name, () => {
      const store = new Store(data);
      store.root.at(path.split('.')).write(value, mode);
      expect(store.data).to.deep.equal(result);
    });
  }

  for (const path of ['__proto__.a', 'list.length', 'list.999999999']) {
    it(`refuses to write ${path}`, () => {
      const store = new Store({ list: [0, 0] });
      expect(() => store.root.at(path.split('.')).write(1)).to.throw(path);
      expect(store.data).to.deep.equal({ list: [0, 0] });
    });
  }

  it('makes a map of an empty list when a name is written into it, and tells its readers', async () => {
    const store = new Store({ list: [], other: [] });
    const seen = [];
    new Owner({}).watch(() => void seen.push([store.root.child('list').keys(), store.root.read(['list', 'length'])]));
    store.root.at(['list', 'a', 'b']).write(1);
    store.root.at(['other', '0']).write(1);
    await flushed();
    expect(store.data).to.deep.equal({ list: { a: { b: 1 } }, other: [1] });
    expect(seen).to.deep.equal([
      [[], 0],
      [['a'], undefined],
    ]);
  });

  it('stops effects that trigger each other, and works afterwards', async () => {
    const store = new Store({ n: 0 });
    const n = store.root.child('n');
    const { owner, failures } = watching(store, {});
    const seen = [];
    owner.watch(
      () => n.get(),
      (value) => void (value > 0 ? n.write(value + 1) : seen.push(value)),
    );
    n.write(1);
    await flushed();
    expect(failures.map((error) => error.problem.code)).to.deep.equal(['limit']);
    n.write(-1);
    await flushed();
    expect(seen).to.deep.equal([0, -1]);
  });

  it('equals a plain model after random writes, in every cell too', () => {
    const leaf = fc.oneof(
      fc.integer({ min: 0, max: 3 }),
      fc.record({ id: fc.integer({ min: 0, max: 4 }) }),
      fc.constant({}),
    );
    const index = fc.nat(5);
    const step = fc.tuple(
      fc.constantFrom('a', 'b'),
      fc.constantFrom('set', 'edit', 'add', 'remove', 'move', 'fresh'),
      index,
      leaf,
      fc.integer({ min: -3, max: 3 }),
      fc.array(leaf, { maxLength: 5 }),
    );
    const property = fc.property(fc.array(step, { maxLength: 40 }), (steps) => {
      const model = { a: [], b: [] };
      const store = new Store(structuredClone(model));
      for (const [name, operation, at, value, places, fresh] of structuredClone(steps)) {
        const [list, cell] = [model[name], store.root.child(name)];
        if (operation === 'fresh') cell.write(structuredClone((model[name] = fresh)));
        else if (operation === 'add') cell.write(structuredClone(list[list.push(value) - 1]), 'add');
        else if (at >= list.length) continue;
        else if (operation === 'set') cell.child(at).write(structuredClone((list[at] = value)));
        else if (operation === 'edit') {
          list[at] = { ...list[at], n: places };
          cell.item(at).child('n').write(places);
        } else {
          const taken = list.splice(at, 1);
          if (operation === 'move') list.splice(Math.max(0, at + places), 0, ...taken);
          cell.item(at).write(places, operation);
        }
        expect(store.data).to.deep.equal(model);
        expect(cell.keys().map((key) => cell.item(key).value)).to.deep.equal(model[name]);
        expect(cell.keys().map((key) => cell.child(key).value)).to.deep.equal(model[name]);
        expect(cell.keys().map((key) => cell.item(key).child('n').value)).to.deep.equal(
          model[name].map((item) => item.n),
        );
        expect(cell.child('length').value).to.equal(model[name].length);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
