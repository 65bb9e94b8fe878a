import { endpoint } from '../../support/endpoint.ts';
import { $, codes, expect, mount, type, until, write } from '../../support/page.ts';
import { nextTask } from '../fields/support.ts';

// The test runner reads its session from the page's address, so its parameters stay.
const HOME = location.href;
const OWN = location.search;
const go = (rest) => history.replaceState(null, '', HOME + rest);
const query = () => location.search.slice(OWN.length);
const sync = (params, more) => ({ type: 'UrlSync', params, ...more });
const show = (data, more, ...view) => {
  const params = Object.fromEntries(Object.keys(data).map((name) => [name, `~~.${name}`]));
  return mount({ renderView: [sync(params, more), ...view], data });
};

afterEach(() => {
  $('reactive-json-root')?.parentNode.replaceChildren();
  delete history.replaceState;
  delete history.pushState;
  go('');
});

function countPushes() {
  const pushed = [];
  history.pushState = (...args) => pushed.push(History.prototype.pushState.apply(history, args));
  return pushed;
}

describe('UrlSync', () => {
  it('reads each type, and gives the starting value for what does not fit', async () => {
    go('&a=007&b=-2.5&c=false&d=x&d=y&e=4&f=&g=0x10&h=yes&i=z&j=&k=5');
    const root = await show({ a: '', b: 1, c: true, d: [], e: [1], f: 3, g: 3, h: false, i: [1], j: ['x'], k: null });
    expect(Object.values(root.data)).to.deep.equal(['007', -2.5, false, ['x', 'y'], [4], 3, 3, false, [1], [], '5']);
  });

  it('is read before the first request of a DataSource that stands before it', async () => {
    const api = endpoint();
    await api.always({ body: '1' });
    go('&q=pea');
    const source = { type: 'DataSource', src: [api.url, { param: 'q', value: '~~.q' }], path: '~~.found' };
    const root = await mount({ renderView: [source, sync({ q: '~~.q' })], data: { q: '' } });
    await until(() => root.data.found, 1);
    expect((await api.requests()).map(({ url }) => url.split('=')[1])).to.deep.equal(['pea']);
  });

  it('spells what was emptied, leaves out starting values, and keeps the rest as it is', async () => {
    go('&x=a%20b,c&flag#top');
    history.replaceState({ mine: 1 }, '');
    const field = { type: 'TextField', dataLocation: '~~.n' };
    const root = await show({ sort: 'name', tags: ['a'], n: 1 }, {}, field);
    root.setData('sort', '');
    root.setData('tags', []);
    await type('input', '.25');
    await until(query, '&x=a%20b,c&flag&sort=&tags=&n=1.25');
    expect($('input').value).to.equal('1.25');
    root.data = { sort: 'name', tags: ['a'], n: '1' };
    await until(query, '&x=a%20b,c&flag');
    expect([location.hash, history.state]).to.deep.equal(['#top', { mine: 1 }]);
  });

  it('makes one entry for a change in two elements, and follows Back and Forward', async () => {
    const pushed = countPushes();
    const root = await show({ a: 1 }, { push: ['a'] }, sync({ b: '~~.b' }, { push: ['b'], in: 'hash' }));
    root.setData('a', 2);
    root.setData('b', 'x y');
    await until(() => query() + location.hash, '&a=2#b=x+y');
    history.back();
    await until(() => [root.data.a, root.data.b], [1, undefined]);
    history.forward();
    await until(() => root.data, { a: 2, b: 'x y' });
    location.hash = 'b=z';
    await until(() => root.data, { a: 2, b: 'z' });
    expect(pushed).to.have.length(1);
  });

  it("follows a link of the page's own router, while it stays on this page", async function () {
    if (!window.navigation) this.skip();
    const root = await show({ q: '', page: 1 }, { push: ['page'] });
    history.pushState({ mine: 1 }, '', `${HOME}&q=pea&page=2`);
    await until(() => root.data, { q: 'pea', page: 2 });
    const pushed = countPushes();
    // A router restores the address that it remembers, and then leaves.
    go('');
    History.prototype.pushState.call(history, null, '', `/elsewhere${OWN}`);
    await nextTask();
    expect([root.data, pushed]).to.deep.equal([{ q: 'pea', page: 2 }, []]);
  });

  it('keeps a starting value that the address gave, as a server that renders ahead needs it', async () => {
    go('&q=pea&page=2');
    const root = await show({ q: 'pea', page: 2, sort: 'name' });
    await write(root, 'page', 1);
    await until(query, '&q=pea&page=1');
    await write(root, 'page', 2);
    await until(query, '&q=pea&page=2');
  });

  it('makes no entry when a table turns back from a page that the server does not have', async () => {
    go('&page=9');
    const pushed = countPushes();
    const table = {
      type: 'DataTable',
      content: '~~.reply.rows',
      total: '~~.reply.total',
      pageSize: 1,
      statePath: '~~',
    };
    const root = await show({ page: 1 }, { push: ['page'] }, { ...table, columns: [{ field: 'id' }] });
    await write(root, 'reply', { rows: [], total: 3 });
    await until(query, '&page=3');
    expect(pushed).to.have.length(0);
    await write(root, 'page', 2);
    await until(() => [query(), pushed.length], ['&page=2', 1]);
  });

  it('follows another root', async () => {
    const [one, two] = [await show({ q: '' }), await show({ q: '' })];
    await write(one, 'q', 'pea');
    await until(() => two.data.q, 'pea');
  });

  it('remembers the starting value while it is away, and takes a new one with new data', async () => {
    const root = await show({ n: 1 }, { actions: { what: 'hide', when: '~~.away', is: true } });
    await write(root, 'n', 2);
    await until(query, '&n=2');
    await write(root, 'away', true);
    await write(root, 'n', 3);
    await write(root, 'away', false);
    await until(query, '&n=3');
    root.dataOverride = { n: 5, fresh: true };
    await until(() => root.data, { n: 3, fresh: true });
    await write(root, 'n', 5);
    await until(query, '');
  });

  it('reports a map, and a name to push that it does not have', async () => {
    await show({ a: {} }, { push: ['b'] });
    await until(codes, ['bad-value', 'bad-value']);
  });

  it('tries again when the browser refuses, and lets Back overtake what waits', async () => {
    const root = await show({ n: 1 }, { push: ['n'] });
    await write(root, 'n', 2);
    await until(query, '&n=2');
    let refused = 0;
    history.pushState = () => {
      throw new DOMException(`Refusal ${++refused}`, 'SecurityError');
    };
    await write(root, 'n', 3);
    await until(() => refused > 0);
    history.back();
    await until(() => [root.data.n, query()], [1, '']);
    refused = 0;
    await write(root, 'n', 4);
    await until(() => refused > 0);
    delete history.pushState;
    await until(query, '&n=4');
  });

  it('stays under the limit of history calls, and ends equal', async () => {
    const root = await show({ n: 0 }, { push: ['n'] });
    const pushed = countPushes();
    for (let n = 1; n <= 300; n++) await write(root, 'n', n);
    await until(query, '&n=300');
    expect(pushed.length).to.be.below(100);
  });
});
