import { BAD_REPLIES, pause, pretend } from '../../http/support.ts';
import { endpoint } from '../../support/endpoint.ts';
import { $, click, codes, errors, expect, mount, type, until, write } from '../../support/page.ts';

let api;
beforeEach(() => void (api = endpoint()));

const source = (more) => ({
  type: 'DataSource',
  src: [api.url, { param: 'q', value: '~~.q' }],
  path: '~~.found',
  statusPath: '~~.load',
  ...more,
});
const show = (more, ...view) => mount({ renderView: [source(more), ...view], data: { q: 'a' } });
const queries = async () => (await api.requests()).map(({ url }) => url.split('=')[1]);
const found = (root, wanted) => until(() => root.data.found, wanted);
const reloader = { type: 'button', content: 'Again', actions: { what: 'reloadData', on: 'click', source: 'seeds' } };

describe('DataSource', () => {
  it('loads when it appears and when its URL changes, and keeps the last value and status meanwhile', async () => {
    const root = await show({
      headers: { 'X-Bed': 3 },
      actions: { what: 'addData', on: 'response', path: '~~.heard', value: '~~.found' },
    });
    expect(root.data.load).to.deep.equal({ loading: true, error: null, status: null, headers: {} });
    const first = await api.next();
    await first.reply({ body: '1', headers: { 'X-Total': '9' } });
    await found(root, 1);
    await write(root, 'q', 'b');
    const [slow, { loading, status, headers }] = [await api.next(), root.data.load];
    expect([first.headers['x-bed'], root.data.found, loading, status, headers['x-total']]).to.deep.equal([
      '3',
      1,
      true,
      200,
      '9',
    ]);
    await write(root, 'q', 'c');
    await (await api.next()).reply({ body: '3' });
    await slow.reply({ body: '2' });
    await found(root, 3);
    expect([root.data.heard, root.data.load.loading, $('rj-data-source').hidden]).to.deep.equal([[1, 3], false, true]);
  });

  it('loads again for another body, and not for its own status in it', async () => {
    await api.always({});
    const root = await mount({
      renderView: source({ src: api.url, method: 'POST', data: '~~.form', statusPath: '~~.form.ui.load' }),
      data: { form: { n: 1 } },
    });
    await until(() => root.getData('form.ui.load.status'), 200);
    await write(root, 'form.n', 2);
    await pause();
    await until(async () => (await api.requests()).map(({ json }) => json.n), [1, 2]);
  });

  it('debounces changes, but neither the first load nor reloadData', async () => {
    await api.always({ body: '1' });
    const root = await show({ debounce: 600_000, name: 'seeds' }, reloader, {
      type: 'TextField',
      dataLocation: '~~.q',
    });
    await found(root, 1);
    await type('input', 'bc');
    expect(root.data.load.loading).to.equal(true);
    await click('button');
    await until(() => root.data.load.loading, false);
    expect(await queries()).to.deep.equal(['a', 'abc']);
  });

  it('removes its value and stops loading when its URL is lost', async () => {
    const root = await show({ src: [api.url, { param: 'q', value: '~~.q', required: true }] });
    await (await api.next()).reply({ body: '1' });
    await found(root, 1);
    await write(root, 'q', 'b');
    await write(root, 'q', '');
    expect(['found' in root.data, root.data.load.loading]).to.deep.equal([false, false]);
  });

  for (const [name, [reply, message]] of Object.entries({ ...BAD_REPLIES, 'a timeout': [undefined, /within 50 ms/] })) {
    it(`shows ${name} in its status, and keeps the last good value`, async () => {
      const root = await show({ timeout: '~~.patience' });
      await (await api.next()).reply({ body: '1' });
      await found(root, 1);
      if (!reply) await write(root, 'patience', 50);
      await write(root, 'q', 'b');
      if (reply) await (await api.next()).reply(reply);
      await until(codes, ['request']);
      expect(root.data.load.error).to.match(message);
      expect([root.data.found, root.data.load.loading]).to.deep.equal([1, false]);
    });
  }

  it('goes through processors, mappers and allowed origins', async () => {
    await api.always({ body: { n: 2 } });
    const dataProcessor = { double: ({ dataToProcess }) => ({ n: dataToProcess.n * 2 }) };
    const renderView = [
      source({ dataMapping: { simpleMapping: { stringMap: { '~~.mapped': { value: 'n' } } } } }),
      source({ src: 'http://127.0.0.1:1/', statusPath: '~~.other' }),
    ];
    const root = await mount({ renderView }, { plugins: { dataProcessor }, allowedOrigins: '' });
    await until(() => [root.data.mapped, codes()], [4, ['unsafe']]);
    expect(root.data.other.error).to.include('allowed-origins');
  });

  it('follows its row, and loads again when the data starts over', async () => {
    const root = await mount({
      renderView: { type: 'Switch', content: '~~.rows', singleOption: { load: 'row' } },
      templates: { row: { type: 'DataSource', src: [api.url, { param: 'q', value: '~.id' }], path: '~.n' } },
      data: { rows: [{ id: 1 }] },
    });
    const request = await api.next();
    await write(root, 'rows', [{ id: 2 }, { id: 1 }]);
    await request.reply({ body: '10' });
    await until(() => root.data.rows, [{ id: 2 }, { id: 1, n: 10 }]);
    await api.always({ body: '20' });
    root.dataOverride = { rows: [{ id: 1 }] };
    await until(() => root.data.rows, [{ id: 1, n: 20 }]);
  });

  it('is stopped when each reply changes its own request', async () => {
    const fetch = window.fetch;
    let count = 0;
    window.fetch = async () => new Response(String(++count));
    performance.now = () => 0;
    const root = await show({ path: '~~.q' });
    await until(codes, ['limit']).finally(() => ((window.fetch = fetch), delete performance.now));
    expect([count, root.data.load.loading, root.data.load.error]).to.deep.equal([
      100,
      false,
      errors[0].message.split(' (')[0],
    ]);
  });
});

describe('polling', () => {
  it('waits for each reply, outlives a failure, rests while the page is hidden, and ends with the element', async () => {
    const root = await show({ interval: 1, actions: { what: 'hide', when: '~~.off', is: true } });
    const first = await api.next();
    await pause();
    expect(await queries()).to.have.length(1);
    await first.reply({ status: 500 });
    const second = await api.next();
    const restore = pretend(document, 'visibilityState', 'hidden');
    await second.reply({ body: '2' });
    await found(root, 2);
    await pause();
    const whileHidden = await queries();
    restore();
    document.dispatchEvent(new Event('visibilitychange'));
    const third = await api.next();
    await write(root, 'off', true);
    await third.reply({ body: '3' });
    await pause();
    expect([whileHidden.length, (await queries()).length, root.data.found, root.data.load.loading]).to.deep.equal([
      2,
      3,
      2,
      false,
    ]);
  });

  it('starts when its interval is switched on', async () => {
    await api.always({ body: '1' });
    const root = await show({ interval: '~~.every' });
    await found(root, 1);
    await write(root, 'every', 1);
    await until(async () => (await queries()).length > 2);
  });
});

describe('an event stream', () => {
  it('is written message by message, is taken up where it ended, and is over at a 204', async () => {
    const root = await show({ updateMode: 'add' });
    const first = await api.next();
    await first.reply({ events: 'retry: 1\n: a comment\n\nid: 7\ndata: {"n":\ndata: 1}\n\ndata: plai' });
    await found(root, [{ n: 1 }]);
    expect(root.data.load.loading).to.equal(false);
    await first.reply({ events: 'n é\n\nid: 8\ndata: cut off', end: true });
    const down = await api.next();
    await down.reply({ status: 503 });
    const last = await api.next();
    await last.reply({ status: 204 });
    await pause();
    expect([root.data.found, down.headers['last-event-id'], last.headers['last-event-id']]).to.deep.equal([
      [{ n: 1 }, 'plain é'],
      '7',
      '7',
    ]);
    expect(await queries()).to.have.length(3);
  });

  it('outlasts its timeout and a broken message', async () => {
    const root = await show({ timeout: 1000 });
    const stream = await api.next();
    await stream.reply({ events: 'data: 1\n\ndata: {"broken\n\n' });
    await until(() => [root.data.found, codes()], [1, ['request']]);
    expect(root.data.load.error).to.include('broken');
    await new Promise((done) => setTimeout(done, 1100));
    await stream.reply({ events: 'data: 2\n\n' });
    await until(() => [root.data.found, root.data.load.error], [2, null]);
  });

  it('ends with a limit at a message that is too long', async () => {
    const fetch = window.fetch;
    const part = new TextEncoder().encode(`data: ${'x'.repeat(1_000_000)}\n`);
    const endless = new ReadableStream({ pull: (controller) => controller.enqueue(part) });
    window.fetch = async () => new Response(endless, { headers: { 'content-type': 'text/event-stream' } });
    const root = await show();
    await until(codes, ['limit']).finally(() => (window.fetch = fetch));
    expect(root.data.load.error).to.include('20 MB');
  });
});
