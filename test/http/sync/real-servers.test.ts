import { endpoint } from '../../support/endpoint.ts';
import { $, $$, click, errors, expect, mount, type, until, write } from '../../support/page.ts';
import { asksBeforeClosing, hidePage, into, pause } from '../support.ts';

let saves, reads;
beforeEach(() => void ([saves, reads] = [endpoint(), endpoint()]));

const record = (data, more) => ({ submission_url: saves.url, data, ...more });
const sent = async () => (await saves.requests()).map(({ json }) => json?.data.name);
const statusIs = (root, type) => until(() => root.getData('item.status.type'), type);
const reloader = (target, more) => ({
  type: 'button',
  content: 'Reload',
  actions: [{ on: 'click', ...into(reads.url, target), ...more }],
});

const form = (options, ...more) =>
  mount({
    renderView: [
      { type: 'TextField', dataLocation: '~~.item.data.name' },
      { type: 'DataSync', path: '~~.item', mode: 'immediate', ...options },
      ...more,
    ],
    data: { item: record({ name: 'a', size: 1 }) },
  });

describe('a reply that holds a record which is being edited', () => {
  const stale = { name: 'a', size: 2 };
  for (const [target, body] of [
    ['~~', () => ({ item: record(stale) })],
    ['~~.item', () => record(stale)],
    ['~~.item.data', () => stale],
  ]) {
    it(`brings the server's changes to ${target}, and spares an edit that was saved meanwhile`, async () => {
      await saves.always({});
      const root = await form({}, reloader(target));
      await click('button');
      const read = await reads.next();
      await type('input', 'b');
      await statusIs(root, 'success');
      await read.reply({ body: body() });
      await until(() => root.data.item.data, { name: 'ab', size: 2 });
      await pause();
      expect(await sent()).to.deep.equal(target === '~~.item.data' ? ['ab', 'ab'] : ['ab']);
    });
  }

  it('spares an edit that was made before the request, and is still waiting', async () => {
    const root = await form({ mode: 'onIdle', idleDelay: 600_000 }, reloader('~~.item'));
    await Promise.all([reads.always({ body: record(stale) }), saves.always({})]);
    await type('input', 'b');
    await click('button');
    await until(() => root.data.item.data, { name: 'ab', size: 2 });
    hidePage();
    await statusIs(root, 'success');
    expect(await sent()).to.deep.equal(['ab']);
  });

  it('takes back the held edits that came before it in manual mode, and none that came after', async () => {
    const root = await form({ mode: 'manual' }, reloader('~~.item'));
    await type('input', 'b');
    await click('button');
    const read = await reads.next();
    await write(root, 'item.data.size', 9);
    await read.reply({ body: record(stale) });
    await until(() => root.data.item.data, { name: 'a', size: 9 });
  });

  it('is an edit when it fills in one value', async () => {
    await Promise.all([reads.always({ body: '"found"' }), saves.always({})]);
    const root = await form({}, reloader('~~.item.data.name'));
    await click('button');
    await statusIs(root, 'success');
    expect(await sent()).to.deep.equal(['found']);
  });

  it('finds the record in a list that came back in another order', async () => {
    await saves.always({});
    const rows = ['x', 'y'].map((name) => record({ name }, { item_url: name }));
    const root = await mount({
      renderView: [{ type: 'Switch', content: '~~.rows', singleOption: { load: 'row' } }, reloader('~~.rows')],
      templates: {
        row: [
          { type: 'TextField', dataLocation: '~.data.name' },
          { type: 'DataSync', path: '~', mode: 'immediate' },
        ],
      },
      data: { rows },
    });
    await click('button');
    const read = await reads.next();
    await type('input', '1');
    await until(() => root.getData('rows.0.status.type'), 'success');
    await read.reply({ body: rows.toReversed() });
    await until(() => $$('input').map(({ value }) => value), ['y', 'x1']);
    await pause();
    expect(await sent()).to.deep.equal(['x1']);
  });
});

describe('leaving the page', () => {
  it('sends the last edit past a save that hangs, and again if that one ends after all', async () => {
    const root = await form();
    await type('input', 'bc');
    const hung = await saves.next();
    await saves.always({});
    hidePage();
    await statusIs(root, 'success');
    await hung.reply({});
    await until(sent, ['ab', 'abc', 'abc']);
    await until(asksBeforeClosing, false);
  });

  for (const status of [422, 503]) {
    it(`is asked about after a ${status}, until a save succeeds`, async () => {
      const root = await form();
      await type('input', 'b');
      expect(asksBeforeClosing()).to.equal(false);
      await (await saves.next()).reply({ status });
      await until(asksBeforeClosing);
      await type('input', 'c');
      expect(asksBeforeClosing()).to.equal(true);
      await (await saves.next()).reply({});
      await statusIs(root, 'success');
      expect(asksBeforeClosing()).to.equal(false);
    });
  }

  it('is not asked about for a refused edit whose root has gone', async () => {
    await saves.always({ status: 422 });
    const root = await form();
    await type('input', 'b');
    await until(asksBeforeClosing);
    root.remove();
    await until(asksBeforeClosing, false);
  });

  it('is asked about while an edit is too large to outlive it', async () => {
    const root = await form();
    await write(root, 'item.data.name', 'x'.repeat(100_000));
    expect(asksBeforeClosing()).to.equal(true);
    await (await saves.next()).reply({});
    await until(asksBeforeClosing, false);
  });
});

describe('what counts as saved', () => {
  for (const [status, body, outcome] of [
    [301, { data: { name: 'a', size: 1 } }, 'error'],
    [302, {}, 'error'],
    [307, { data: { name: 'ab', size: 1 } }, 'success'],
  ]) {
    it(`is ${outcome} after a ${status}, and the edit stays`, async () => {
      await Promise.all([saves.always({ status, headers: { location: reads.url } }), reads.always({ body })]);
      const root = await form();
      await type('input', 'b');
      await statusIs(root, outcome);
      expect([$('input').value, errors.some(({ message }) => message.includes('GET, so'))]).to.deep.equal([
        'ab',
        outcome === 'error',
      ]);
      await saves.always({});
      dispatchEvent(new Event('online'));
      await statusIs(root, 'success');
    });
  }

  it('is success after a 308 whose reply is not that to a GET', async () => {
    await saves.always({ status: 308, headers: { location: reads.url } });
    const root = await form();
    await type('input', 'b');
    await (await reads.next()).reply({ status: 204 });
    await (await reads.next()).reply({ status: 405 });
    await statusIs(root, 'success');
  });

  for (const data of ['Stored', 7, true, []]) {
    it(`is a plain success for a reply whose data is ${JSON.stringify(data)}`, async () => {
      await saves.always({ body: { success: true, data } });
      const root = await form();
      await type('input', 'b');
      await statusIs(root, 'success');
      expect(root.data.item).to.deep.equal(
        record({ name: 'ab', size: 1 }, { status: { type: 'success', message: 'Saved' } }),
      );
    });
  }
});

describe('retries', () => {
  for (const [name, reply] of Object.entries({
    408: { status: 408 },
    429: { status: 429 },
    'broken connection': { fault: 'drop' },
    timeout: undefined,
  })) {
    it(`follow a ${name}`, async () => {
      const root = await form({ maxRetries: 9, retryDelay: 1, timeout: reply ? 0 : 300 });
      await type('input', 'b');
      const first = await saves.next();
      await saves.always({});
      if (reply) await first.reply(reply);
      await statusIs(root, 'success');
      expect((await sent()).slice(0, 2)).to.deep.equal(['ab', 'ab']);
    });
  }

  it('go when Retry-After says, and not after retryDelay', async () => {
    const root = await form({ maxRetries: 1, retryDelay: 600_000 });
    await type('input', 'b');
    await (await saves.next()).reply({ status: 503, headers: { 'retry-after': '0' } });
    await (await saves.next()).reply({});
    await statusIs(root, 'success');
  });

  it('and new edits wait for Retry-After, unless the page is left', async () => {
    const root = await form({ maxRetries: 1, retryDelay: 1 });
    await type('input', 'b');
    await (
      await saves.next()
    ).reply({ status: 429, headers: { 'retry-after': new Date(Date.now() + 3_600_000).toUTCString() } });
    await statusIs(root, 'error');
    await type('input', 'c');
    await pause();
    expect(await sent()).to.deep.equal(['ab']);
    await saves.always({});
    hidePage();
    await statusIs(root, 'success');
    expect(await sent()).to.deep.equal(['ab', 'abc']);
  });
});
