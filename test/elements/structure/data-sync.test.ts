import { BAD_REPLIES, hidePage, pause, pretend } from '../../http/support.ts';
import { endpoint } from '../../support/endpoint.ts';
import { $, $$, click, codes, errors, expect, mount, type, until, write } from '../../support/page.ts';

let api;
beforeEach(() => void (api = endpoint()));

const NEVER = 600_000;
const record = (name = '', more = {}) => ({ submission_url: api.url, data: { name }, ...more });
const saved = ({ json }, more) => ({ body: { ...json, data: { ...json.data, ...more }, status: { type: 'success' } } });
const names = async () => (await api.requests()).map(({ json }) => json.data.name);
const statusIs = (root, type, path = 'item') => until(() => root.getData(`${path}.status.type`), type);

async function onlySent(wanted) {
  await until(names, wanted);
  await pause();
  expect(await names()).to.deep.equal(wanted);
}

const sync = (path, options) => ({ type: 'DataSync', path, mode: 'immediate', ...options });
const hiddenBy = (when) => ({ actions: [{ what: 'hide', when, is: true }] });
const button = (...writes) => ({
  type: 'button',
  content: 'go',
  actions: writes.map(([path, value]) => ({ what: 'setData', on: 'click', path, value })),
});

const form = (options, { data, view = [], ...properties } = {}) =>
  mount(
    {
      renderView: [{ type: 'TextField', dataLocation: '~~.item.data.name' }, sync('~~.item', options), ...view],
      data: { item: record(), ...data },
    },
    properties,
  );

const list = (rows, options) =>
  mount({
    renderView: [{ type: 'Switch', content: '~~.rows', singleOption: { load: 'row' } }],
    templates: { row: [{ type: 'TextField', dataLocation: '~.data.name' }, sync('~', options)] },
    data: { rows },
  });

describe('DataSync', () => {
  it('posts the whole object after a pause, and takes the reply for no edit', async () => {
    const options = { mode: 'onIdle', idleDelay: 20, messages: { syncing: 'Wait' } };
    const root = await form(options, { headersForRjBuild: { 'X-Team': 'blue' } });
    const heard = [];
    root.addEventListener('syncSuccess', ({ detail }) => heard.push(detail));
    for (const name of ['a', 'ab']) await write(root, 'item.data.name', name);
    const request = await api.next();
    expect([request.json, request.headers['x-team']]).to.deep.equal([record('ab'), 'blue']);
    expect(root.data.item.status).to.deep.equal({ type: 'info', message: 'Wait' });
    const reply = saved(request, { name: 'AB', id: 1 });
    await request.reply(reply);
    await until(() => heard, [{ value: reply.body, responseContext: { status: 200 } }]);
    expect(root.data.item).to.deep.equal(reply.body);
    await onlySent(['ab']);
  });

  it('saves nothing for other keys, an edit that was undone, or a record that arrives', async () => {
    const root = await form({ mode: 'onIdle', idleDelay: 20 }, { data: { item: undefined } });
    await write(root, 'item', record('loaded'));
    await write(root, 'item.status', { type: 'info' });
    for (const name of ['typo', 'loaded']) await write(root, 'item.data.name', name);
    await write(root, 'item', record('other', { item_url: '/2' }));
    await onlySent([]);
  });

  it('keeps what is typed during a save, against a server that trims', async () => {
    const root = await form();
    await write(root, 'item.data.name', 'a ');
    const first = await api.next();
    await type('input', 'b');
    await first.reply({ body: { ...saved(first, { name: 'a', id: 7 }).body, item_url: '/7' } });
    const second = await api.next();
    expect([second.json.data, $('input').value]).to.deep.equal([{ name: 'a b', id: 7 }, 'a b']);
    await second.reply(saved(second));
    await statusIs(root, 'success');
  });

  for (const body of ['', 'OK', {}, { ok: true }, { status: 'ok', data: null }]) {
    it(`keeps the object when the reply is ${JSON.stringify(body)}`, async () => {
      await api.always({ body });
      const root = await form();
      await type('input', 'a');
      await until(() => root.data.item, record('a', { status: { type: 'success', message: 'Saved' } }));
    });
  }

  for (const [name, [reply, message]] of Object.entries(BAD_REPLIES)) {
    it(`keeps the edit after ${name}, with one error`, async () => {
      await api.always(reply);
      const root = await form({ actions: [{ what: 'setData', on: 'syncError', path: 'heard', value: true }] });
      await type('input', 'a');
      await until(codes, ['request']);
      expect(errors[0].message).to.match(message);
      expect([root.data.item.data, root.data.item.status.type]).to.deep.equal([{ name: 'a' }, 'error']);
      expect(root.data.heard).to.equal(true);
    });
  }

  it('shows the status of a refusal, keeps the refused edit, and does not send it again', async () => {
    const status = { type: 'warning', message: 'Taken' };
    await api.always({ status: 409, body: { ...record(), data: { name: '', revision: 2 }, status } });
    const root = await form({ maxRetries: 2, retryDelay: 1 });
    await type('input', 'a');
    await until(() => root.data.item, { ...record(), data: { name: 'a', revision: 2 }, status });
    dispatchEvent(new Event('online'));
    await onlySent(['a']);
  });

  it('retries a 5xx, counting afresh after an edit', async () => {
    await api.always({ status: 503, body: { status: 503 } });
    await form({ maxRetries: 1, retryDelay: 1 });
    await type('input', 'a');
    await onlySent(['a', 'a']);
    await type('input', 'b');
    await onlySent(['a', 'a', 'ab', 'ab']);
  });

  it('retries a lost connection, and sends the edit when online again', async () => {
    await api.always({ fault: 'drop' });
    const root = await form({ maxRetries: 1, retryDelay: 1 });
    await type('input', 'a');
    await onlySent(['a', 'a']);
    const restore = pretend(navigator, 'onLine', false);
    await type('input', 'b');
    await onlySent(['a', 'a', 'ab', 'ab']).finally(restore);
    await until(() => errors.at(-1).message.includes('offline'));
    await api.always({});
    dispatchEvent(new Event('online'));
    await statusIs(root, 'success');
  });

  it('says so when there is no submission_url', async () => {
    const root = await form({}, { data: { item: { data: {} } } });
    await type('input', 'a');
    await until(codes, ['bad-value']);
    expect(root.data.item.data).to.deep.equal({ name: 'a' });
  });

  describe('trigger', () => {
    const manual = { mode: 'manual', trigger: '~~.now' };

    it('does nothing for a true at the start, and saves when true is written, changed or not', async () => {
      await api.always({});
      const root = await form(manual, { data: { now: true } });
      await onlySent([]);
      await write(root, 'now', true);
      await onlySent(['']);
      expect(root.data.now).to.equal(false);
    });

    it('waits for a running save, and is all that saves in manual mode', async () => {
      const root = await form(manual);
      await write(root, 'now', true);
      await type('input', 'a');
      await write(root, 'now', true);
      await api.always({});
      await (await api.next()).reply({});
      await until(names, ['', 'a']);
      await type('input', 'b');
      root.remove();
      await onlySent(['', 'a']);
    });

    it('reaches every row that shares it', async () => {
      await api.always({});
      await write(await list([record('a'), record('a')], manual), 'now', true);
      await onlySent(['a', 'a']);
    });

    it('saves more rows at once than a browser lets outlive the page', async () => {
      await api.always({});
      const root = await list(
        Array.from({ length: 300 }, () => record('a')),
        manual,
      );
      await write(root, 'now', true);
      await until(() => [...new Set(root.data.rows.map(({ status }) => status.type))], ['success']);
    });

    it('saves though the same click hides the element', async () => {
      await api.always({});
      const root = await form({ ...manual, ...hiddenBy('~~.shut') }, { view: [button(['now', true], ['shut', true])] });
      await click('button');
      await onlySent(['']);
      expect(root.data.now).to.equal(false);
    });
  });

  describe('with a pending edit', () => {
    const patient = { mode: 'onIdle', idleDelay: NEVER, ...hiddenBy('~~.shut') };
    const WAYS_OUT = {
      'it is hidden': (root) => root.setData('shut', true),
      'the root is removed': (root) => root.remove(),
      'the document is replaced': (root) => (root.rjBuild = { renderView: [] }),
      'the object is deleted': (root) => root.setData('item', undefined),
      'another record takes its place': (root) => root.setData('item', record('b', { item_url: '/2' })),
      'the page closes': () => dispatchEvent(new Event('pagehide')),
      'the page is hidden': hidePage,
    };
    for (const [name, leave] of Object.entries(WAYS_OUT)) {
      it(`sends it when ${name}`, async () => {
        await api.always({});
        const root = await form(patient);
        await type('input', 'a');
        leave(root);
        await onlySent(['a']);
      });
    }

    it('sends it when one click edits the record and replaces it', async () => {
      await api.always({});
      await form(patient, { view: [button(['item.data.name', 'a'], ['item', record('b', { item_url: '/2' })])] });
      await click('button');
      await onlySent(['a']);
    });

    it('does not wait for a running save when the page closes', async () => {
      const root = await form();
      await type('input', 'ab');
      await until(() => root.data.item.data.name, 'ab');
      const first = await api.next();
      await api.always({});
      dispatchEvent(new Event('pagehide'));
      await statusIs(root, 'success');
      await first.reply(saved(first));
      // The first may have been stored last.
      await onlySent(['a', 'ab', 'ab']);
      expect(root.data.item.data.name).to.equal('ab');
    });
  });

  describe('during a save', () => {
    it('finishes with the old record, and writes nothing into the new one', async () => {
      const root = await form();
      await type('input', 'ab');
      const other = record('other', { item_url: '/2' });
      await write(root, 'item', other);
      const first = await api.next();
      await first.reply(saved(first, { id: 1 }));
      const second = await api.next();
      expect(second.json.data).to.deep.equal({ name: 'ab', id: 1 });
      await second.reply(saved(second));
      await onlySent(['a', 'ab']);
      expect(root.data.item).to.deep.equal(other);
    });

    it('writes nothing into a new document', async () => {
      const root = await form();
      await type('input', 'a');
      const request = await api.next();
      root.rjBuild = { renderView: [sync('~~.item')], data: { item: record('fresh') } };
      await root.updateComplete;
      await request.reply(saved(request));
      await onlySent(['a']);
      expect(root.data.item).to.deep.equal(record('fresh'));
    });

    it('carries on, one save at a time, when it is hidden and shown again', async () => {
      const root = await form(hiddenBy('~~.shut'));
      await type('input', 'a');
      for (const shut of [true, false]) await write(root, 'shut', shut);
      await type('input', 'b');
      await onlySent(['a']);
      const first = await api.next();
      await first.reply(saved(first, { id: 1 }));
      const second = await api.next();
      expect(second.json.data).to.deep.equal({ name: 'ab', id: 1 });
      await second.reply({});
    });

    it('saves the last edit of a removed row, and leaves the others alone', async () => {
      const root = await list([record('a', { id: 1 }), record('b', { id: 2 })]);
      await type('input', 'xy');
      await write(root, 'rows', [root.data.rows[1]]);
      const first = await api.next();
      await api.always({});
      await first.reply(saved(first));
      await onlySent(['ax', 'axy']);
      expect(root.data.rows).to.deep.equal([record('b', { id: 2 })]);
    });

    it('finds its record by item_url in a fresh list', async () => {
      const root = await list([record('a', { item_url: '/1' }), record('b', { item_url: '/2' })]);
      await type('input', 'x');
      root.data = { rows: structuredClone(root.data.rows).reverse() };
      const request = await api.next();
      await request.reply(saved(request, { id: 1 }));
      await until(() => root.data.rows.map(({ data }) => data), [{ name: 'b' }, { name: 'ax', id: 1 }]);
      await onlySent(['ax']);
    });
  });

  describe('in a group', () => {
    const member = (options) => form({ mergeKey: '~~.key', ...options }, { data: { key: api.url } });

    it('copies edits and replies across roots, and posts through the first member', async () => {
      const [owner, other] = [await member(), await member()];
      await type($$('input')[1], 'a');
      expect(owner.data.item.data).to.deep.equal({ name: 'a' });
      const request = await api.next();
      await request.reply(saved(request, { id: 1 }));
      await statusIs(owner, 'success');
      expect(other.data.item).to.deep.equal({ ...record(), data: { name: 'a', id: 1 } });
      await onlySent(['a']);
    });

    it('hands over to the next member once the running save has ended', async () => {
      const [owner, heir] = [await member(), await member()];
      await type('input', 'a');
      owner.remove();
      await type('input', 'b');
      await onlySent(['a']);
      const first = await api.next();
      await first.reply(saved(first, { id: 1 }));
      const second = await api.next();
      expect(second.json.data).to.deep.equal({ name: 'ab', id: 1 });
      await second.reply({});
      await statusIs(heir, 'success');
    });

    it('keeps the reply for one record from the next, under a key that stays', async () => {
      const data = { key: api.url, copy: record() };
      const root = await form({ mergeKey: '~~.key' }, { data, view: [sync('~~.copy', { mergeKey: '~~.key' })] });
      await type('input', 'a');
      const request = await api.next();
      const next = record('next', { item_url: '/2' });
      root.data = { key: api.url, item: next, copy: next };
      await root.updateComplete;
      await request.reply(saved(request, { id: 1 }));
      await onlySent(['a']);
      expect([root.data.item, root.data.copy]).to.deep.equal([next, next]);
    });

    it('posts through the owner on any member’s trigger', async () => {
      await api.always({});
      const [owner, other] = [await member({ mode: 'manual' }), await member({ trigger: '~~.now' })];
      await type($$('input')[1], 'a');
      await onlySent([]);
      await write(other, 'now', true);
      await statusIs(owner, 'success');
    });

    it('uses the host’s registry', async () => {
      const calls = [];
      const dataSyncGroups = {
        joinSyncGroup: (key) => (calls.push(['join', key]), () => calls.push(['leave'])),
        broadcastToGroup: (key, _, data) => calls.push([key, data.name]),
        getOwner() {},
      };
      const root = await form({ mergeKey: 'k', mode: 'manual' }, { plugins: { utility: { dataSyncGroups } } });
      await type('input', 'a');
      root.remove();
      await until(() => calls, [['join', 'k'], ['k', 'a'], ['leave']]);
    });
  });

  describe('under a host’s policy', () => {
    it('holds edits until the flush signal changes', async () => {
      await api.always({ status: 400 });
      const log = [];
      let flushSignal = 0;
      const useDataSyncPolicy = ({ path, props }) => ({
        manual: true,
        flushSignal,
        onDirty: () => log.push(`${path} ${props.mode}`),
        onSyncStart: (done) => done.then(() => log.push('done')),
      });
      const root = await form({}, { plugins: { hook: { useDataSyncPolicy } } });
      await type('input', 'ab');
      await onlySent([]);
      flushSignal++;
      root.plugins = { ...root.plugins };
      await onlySent(['ab']);
      await until(() => log, ['item immediate', 'item immediate', 'done']);
    });

    it('takes a new flush signal from a new hook', async () => {
      await api.always({});
      const holdUntil = (flushSignal) => ({ hook: { useDataSyncPolicy: () => ({ manual: true, flushSignal }) } });
      const root = await form({}, { plugins: holdUntil(0) });
      await type('input', 'a');
      await onlySent([]);
      root.plugins = holdUntil(1);
      await onlySent(['a']);
    });

    it('forms groups by defaultMergeKey', async () => {
      const plugins = { hook: { useDataSyncPolicy: () => ({ defaultMergeKey: (item) => item.submission_url }) } };
      const root = await form({ mode: 'manual' }, { plugins, data: { copy: record() }, view: [sync('~~.copy')] });
      await type('input', 'a');
      expect(root.data.copy.data).to.deep.equal({ name: 'a' });
    });

    it('still saves when the hook throws', async () => {
      await api.always({});
      await form({}, { plugins: { hook: { useDataSyncPolicy: () => null.x } } });
      await type('input', 'a');
      await onlySent(['a']);
      expect(codes()).to.deep.equal(['plugin']);
    });
  });
});
