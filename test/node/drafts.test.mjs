import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { newPage, serve, until } from './support/site.mjs';

// Never edit this file: it is what browsers hold, and every release must open it.
const V1 = JSON.parse(readFileSync(new URL('draft-v1.json', import.meta.url), 'utf8'));
const PREFIX = 'reactive-json-draft:';
const PAGE = `<script type="module" src="/dist/reactive-json.js"></script>
  <reactive-json-root src="/app.json"></reactive-json-root>`;

const field = (name, type = 'TextField', more) => ({ type, label: name, dataLocation: `~.${name}`, ...more });
const button = (content, ...actions) => ({
  type: 'button',
  content,
  attributes: { type: 'button' },
  actions: actions.map((action) => ({ on: 'click', ...action })),
});
const set = (path, value) => ({ what: 'setData', path, value });
const form = (content, { key = 'k', ...more } = {}) => ({
  type: 'DataForm',
  dataLocation: '~~.a',
  url: '/save',
  statusPath: '~~.state',
  content: [...content, { type: 'Draft', key }, { type: 'button', content: 'Send' }],
  ...more,
});
const diary = (more) => [
  { type: 'TextField', label: 'text', dataLocation: '~~.a.data.text' },
  { type: 'DataSync', path: '~~.a', mode: 'immediate', draft: true, ...more },
];
const entry = (id = 3) => ({ a: { submission_url: '/save', data: { id, text: 'old' } } });

function hold() {
  const held = {};
  held.promise = new Promise((resolve) => (held.resolve = resolve));
  return held;
}

/** Runs in the page. With a `value`, stores it first. Gives all that the database holds. */
async function database([name, value] = []) {
  if (!name && (await indexedDB.databases()).length === 0) return {};
  const result = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
  const opening = indexedDB.open('reactive-json-drafts');
  opening.onupgradeneeded = () => opening.result.createObjectStore('drafts');
  const drafts = (await result(opening)).transaction('drafts', 'readwrite').objectStore('drafts');
  for (const [id, file] of Object.entries(value?.files ?? {})) value.files[id] = new File([file.text], file.name);
  if (name) drafts.put(value, name);
  const [names, values] = await Promise.all([drafts.getAllKeys(), drafts.getAll()].map(result));
  await new Promise((done) => (drafts.transaction.oncomplete = done));
  return Object.fromEntries(names.map((key, at) => [key, values[at]]));
}

async function site(t, renderView, data = {}, prepare) {
  const files = { '/index.html': PAGE, '/blank.html': '' };
  const app = { posts: [], reply: () => [200, {}] };
  const before = async (path, request, response) => {
    if (path !== '/save' && path !== '/record') return;
    if (path === '/save') app.posts.push(await json(request));
    const [status, body] = await app.reply(path);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  };
  const origin = await serve(t, { files, before });
  const page = await newPage(t);
  page.on('dialog', (dialog) => dialog.accept());
  Object.assign(app, {
    page,
    origin,
    async open(next = data, view = renderView) {
      files['/app.json'] = JSON.stringify({ renderView: view, templates: { pet: field('kind') }, data: next });
      await page.goto(origin);
      await page.evaluate(() => (window.root = document.querySelector('reactive-json-root')).updateComplete);
    },
    type: (label, text) => page.getByLabel(label, { exact: true }).fill(text),
    press: (name) => page.getByRole('button', { name }).click(),
    holds: (wanted, read = 'root.data.a') => until(() => page.evaluate(read), wanted),
    stored: () => page.evaluate(database),
    notes: () => page.evaluate(() => ({ ...localStorage })),
    everything: async () => JSON.stringify([await app.notes(), await app.stored()]),
    keeps: (text) => until(async () => JSON.stringify(await app.stored()).includes(text)),
    isEmpty: () => until(app.everything, '[{},{}]'),
  });
  await page.goto(`${origin}/blank.html`);
  await prepare?.(app);
  await app.open();
  return app;
}

describe('version 1 of the stored format', () => {
  const atItsTime = (page) => page.clock.setFixedTime(V1.localStorage.savedAt + 1000);

  it('opens as a Draft', async (t) => {
    const a = {
      name: '',
      address: { floor: 2, town: 'Ely' },
      tags: ['x'],
      lines: [{ id: 2 }, { id: 1, qty: 1, c: 5 }],
    };
    const app = await site(t, [form([], { key: ['permit', 7] })], { a }, async ({ page }) => {
      await atItsTime(page);
      await page.evaluate(database, [V1.name, V1.indexedDB]);
      await page.evaluate((note) => localStorage.setItem(...note), [PREFIX + V1.name, JSON.stringify(V1.localStorage)]);
    });
    const lines = [{ id: 1, qty: 4, c: 5 }, { $ref: 'new', due: new Date('2027-01-05') }, { id: 2 }];
    await app.holds(
      { name: 'Olive', address: { town: 'Ely' }, tags: ['shed'], lines, scan: 'south' },
      '(async () => ({ ...root.data.a, scan: await root.data.a.scan?.text() }))()',
    );
    await app.holds(true, 'root.data.state.dirty');
  });

  it("opens as a DataSync's draft", async (t) => {
    const app = await site(t, diary(), entry(), async ({ page, origin }) => {
      await atItsTime(page);
      await page.evaluate(database, [V1.sync.name.replace('ORIGIN', origin), V1.sync.indexedDB]);
    });
    await until(() => app.posts.map(({ data }) => data), [{ id: 3, text: 'Sowed leeks' }]);
    await app.isEmpty();
  });

  for (const [what, value] of [
    ['later', { version: 2 }],
    ['damaged', { version: 1, edits: 5 }],
  ]) {
    it(`leaves a ${what} draft alone, and says so`, async (t) => {
      const name = '["form","k"]';
      const app = await site(t, [form([field('name')])], {}, ({ page }) => page.evaluate(database, [name, value]));
      await until(() => app.page.problems.some((text) => text.includes(what)));
      await app.type('name', 'Olive');
      await app.press('Send');
      await app.holds(200, 'root.data.state.status');
      await app.open();
      assert.deepEqual([await app.stored(), await app.notes()], [{ [name]: value }, {}]);
    });
  }
});

describe('Draft', () => {
  const broken = (name) => `Object.defineProperty(window, '${name}', { get() { throw new Error('Blocked.'); } })`;

  it('has the last keystroke before each reload, and only edits', async (t) => {
    const app = await site(t, [form([field('name'), button('Drop', { what: 'removeData', path: '~.note' })])], {
      a: { name: '', rent: 10, note: 'x' },
    });
    assert.deepEqual(await app.page.evaluate(() => indexedDB.databases()), []);
    await app.press('Drop');
    for (const name of ['O', 'Ol', 'Oli']) {
      await app.type('name', name);
      await app.open({ a: { name: '', rent: 12, note: 'x' } });
      await app.holds({ name, rent: 12 });
    }
    assert.doesNotMatch(await app.everything(), /rent/);
  });

  it('works with one storage blocked, and costs nothing with both', async (t) => {
    const app = await site(t, [form([field('name')])], {}, ({ page }) => page.addInitScript(broken('indexedDB')));
    await app.type('name', 'Olive');
    await app.open();
    await app.holds({ name: 'Olive' });
    await app.page.addInitScript(broken('localStorage'));
    await app.open();
    await app.type('name', 'Rowan');
    await app.press('Send');
    await app.holds(200, 'root.data.state.status');
    assert.deepEqual([app.posts, app.page.problems], [[{ name: 'Rowan' }], []]);
  });

  it('outlasts a failure, keeps what is typed during a success, and ignores onSuccess', async (t) => {
    const app = await site(t, [form([field('name'), field('town')], { onSuccess: [set('~.id', 9)] })]);
    app.reply = () => [500, {}];
    await app.type('name', 'Olive');
    await app.press('Send');
    await app.holds(500, 'root.data.state.status');
    await app.open();
    await app.holds({ name: 'Olive' });
    const held = hold();
    app.reply = () => held.promise;
    await app.press('Send');
    await app.type('town', 'Ely');
    held.resolve([200, {}]);
    await app.holds(9, 'root.data.a.id');
    await app.open();
    await app.holds({ town: 'Ely' });
    await app.press('Send');
    await app.isEmpty();
  });

  it('lies over a record that loads later, and again', async (t) => {
    const load = { type: 'DataSource', name: 's', src: '/record', path: '~~.a' };
    const more = [button('Load', { what: 'reloadData', source: 's' }), button('More', set('~.lines.0.qty', 3))];
    const app = await site(t, [load, form([field('name'), ...more])], { a: { lines: [] } }, (app) => {
      app.reply = () => [200, { name: 'old', rent: 1, lines: [{ qty: 1 }, { qty: 2 }] }];
    });
    await app.holds(1, 'root.data.a.rent');
    await app.type('name', 'Olive');
    await app.press('More');
    const held = hold();
    app.reply = () => held.promise;
    await app.open();
    await app.holds('Olive', 'root.data.a.name');
    held.resolve([200, { name: 'old', rent: 2, lines: [{ qty: 1 }, { qty: 5 }] }]);
    await app.holds({ name: 'Olive', rent: 2, lines: [{ qty: 3 }, { qty: 5 }] });
    app.reply = () => [200, { name: 'other', rent: 3, lines: [{ qty: 1 }, { qty: 6 }] }];
    await app.press('Load');
    await app.holds({ name: 'Olive', rent: 3, lines: [{ qty: 3 }, { qty: 6 }] });
  });

  for (const key of [['k', '~~.user'], { $expr: "'k' + ~~.user" }]) {
    it(`waits for all of the key ${JSON.stringify(key)}, and follows it`, async (t) => {
      const turn = (user) => button(`As ${user}`, set('~~.user', user), set('~~.a', { name: `of ${user}` }));
      const app = await site(t, [form([field('name'), button('Enter', set('~~.user', 1)), turn(1), turn(2)], { key })]);
      await app.type('name', 'Nobody');
      await app.open();
      await app.isEmpty();
      await app.type('name', 'Early');
      await app.press('Enter');
      await app.press('As 2');
      await app.holds({ name: 'of 2' });
      await app.press('As 1');
      await app.holds({ name: 'Early' });
      assert.doesNotMatch(await app.everything(), /of \d/);
    });
  }

  it('lets what is typed before it has been read win', async (t) => {
    const app = await site(t, [form([field('name'), field('town')])]);
    await app.type('name', 'Olive');
    await app.type('town', 'Ely');
    await app.keeps('Ely');
    await until(app.notes, {});
    await app.page.addInitScript(() => {
      const list = indexedDB.databases.bind(indexedDB);
      const gate = new Promise((open) => (window.release = open));
      indexedDB.databases = () => gate.then(list);
    });
    await app.open();
    await app.type('name', 'Rowan');
    await app.page.evaluate('release()');
    await app.holds({ name: 'Rowan', town: 'Ely' });
  });

  it('keeps what is typed before its code has arrived, and lets that win', async (t) => {
    const rows = { type: 'Switch', content: '~~.a.pets', singleOption: { load: 'pet' } };
    const fields = ['name', 'town'].map((name) => field(name, 'TextField', { dataLocation: `~~.a.${name}` }));
    const view = [...fields, rows, { type: 'Draft', path: '~~.a', key: 'k' }];
    const app = await site(t, view, { a: { name: 'Ash', pets: [{ kind: 'hen' }] } });
    await app.type('name', 'Olive');
    await app.type('town', 'Ely');
    await app.keeps('Ely');

    const code = hold();
    await app.page.route('**/chunks/forms-*', (route) => code.promise.then(() => route.continue()));
    await app.page.reload({ waitUntil: 'commit' });
    await app.type('name', 'Rowan');
    await app.type('kind', 'duck');
    code.resolve();
    await app.keeps('duck');
    await app.open();
    await app.holds({ name: 'Rowan', pets: [{ kind: 'duck' }], town: 'Ely' });
  });

  it('keeps the edits of two forms that are open at once', async (t) => {
    const app = await site(t, [form([field('name'), field('town')])]);
    const opened = app.page.waitForEvent('popup');
    await app.page.evaluate(() => void window.open('/'));
    const other = await opened;
    await other.getByLabel('town').fill('Ely');
    await app.type('name', 'Olive');
    await app.keeps('Ely');
    await app.open();
    await app.holds({ name: 'Olive', town: 'Ely' });
  });

  it('ends with clearDraft, with a reset and with age', async (t) => {
    const reset = { type: 'button', content: 'Reset', attributes: { type: 'reset' } };
    const view = [form([field('name'), reset, button('Clear', { what: 'clearDraft', key: 'k' })])];
    const app = await site(t, view, { a: { name: 'old' } });
    const aged = async () => {
      await app.page.clock.setFixedTime(Date.now() + 8 * 86_400_000);
      await app.open({}, [form([], { key: 'another' })]);
    };
    for (const end of [() => app.press('Clear'), () => app.press('Reset'), aged]) {
      await app.type('name', 'Olive');
      await app.open();
      await app.holds({ name: 'Olive' });
      await end();
      await app.isEmpty();
      await app.open();
    }
  });

  it("keeps a Repeater's new row, with what a reply filled in and without its password", async (t) => {
    const lookUp = { what: 'fetchData', url: '/record', updateOnlyData: true, updateDataAtLocation: '~.owner' };
    const content = [field('name'), field('pin', 'PasswordField'), button('Look up', lookUp)];
    const app = await site(t, [form([{ type: 'Repeater', dataLocation: '~.rows', newItem: {}, content }])], {
      a: { rows: [] },
    });
    app.reply = () => [200, { id: 4 }];
    await app.press('Add');
    await app.type('pin', 'hush');
    await app.type('name', 'Olive');
    await app.press('Look up');
    await app.holds(4, 'root.data.a.rows[0].owner?.id');
    await app.open();
    await app.holds({ rows: [{ name: 'Olive', owner: { id: 4 } }] });
    assert.doesNotMatch(await app.everything(), /hush/);
  });

  it('keeps the edits of a SchemaFields, an emptied default too, and not its password', async (t) => {
    const properties = {
      name: { type: 'string' },
      soil: { type: 'string', default: 'clay' },
      rows: { type: 'integer', default: 2 },
      gate: { type: 'object', properties: { side: { type: 'string' }, code: { type: 'string', format: 'password' } } },
    };
    const app = await site(t, [form([{ type: 'SchemaFields', schema: '~~.schema' }])], {
      a: {},
      schema: { properties },
    });
    await app.holds({ soil: 'clay', rows: 2 });
    await app.isEmpty();
    for (const [label, text] of Object.entries({ code: 'hush', side: 'north', soil: '', name: 'Olive' }))
      await app.type(label, text);
    await app.open();
    await app.holds({ name: 'Olive', rows: 2, gate: { side: 'north' } });
    assert.doesNotMatch(await app.everything(), /hush/);
  });

  it('never holds a password', async (t) => {
    const hide = (when, is) => ({ actions: [{ what: 'hide', when, is }] });
    const store = { what: 'setData', on: 'input', path: '~.plain', value: '<reactive-json:event-new-value>' };
    const content = [
      field('gone', 'PasswordField', hide('~~.kind', 'text')),
      field('shown', 'Input', { inputType: '~~.kind' }),
      { type: 'input', attributes: { type: '~~.kind', value: '~.plain', 'aria-label': 'plain' }, actions: [store] },
      field('users.0.never', 'PasswordField', hide('~~.off', true)),
      field('users.0.name'),
      field('users.0.pin', 'PasswordField'),
      button('Reveal', set('~~.kind', 'text')),
    ];
    const users = [1, 2].map((id) => ({ id, pin: 'hush', never: 'hush' }));
    const app = await site(t, [form(content)], { kind: 'password', off: true, a: { users } });
    for (const label of ['gone', 'users.0.pin']) await app.type(label, 'hush now');
    await app.press('Reveal');
    for (const label of ['shown', 'plain']) await app.type(label, 'hush again');
    await app.type('users.0.name', 'Olive');
    await app.open();
    await app.holds({ users: [{ ...users[0], name: 'Olive' }, users[1]] });
    assert.doesNotMatch(await app.everything(), /hush/);
  });
});

describe("DataSync's draft", () => {
  it('is sent on the next visit of that record and user, and then ends', async (t) => {
    const app = await site(t, diary({ draft: '~~.user' }), { ...entry(), user: 'u' });
    app.reply = () => [503, {}];
    await app.type('text', 'new');
    await app.keeps('new');
    for (const data of [{ ...entry(4), user: 'u' }, { ...entry(), user: 'v' }, entry()]) {
      await app.open(data);
      await app.keeps('new');
      await app.holds('old', 'root.data.a.data.text');
    }
    app.reply = () => [200, {}];
    await app.open();
    await app.holds('success', 'root.data.a.status?.type');
    assert.deepEqual(app.posts.at(-1).data, { id: 3, text: 'new' });
    await app.isEmpty();
  });

  it('has the last keystroke', async (t) => {
    const app = await site(t, diary({ mode: 'manual' }), entry());
    await app.type('text', 'new');
    await app.open();
    await app.holds('new', 'root.data.a.data.text');
  });

  it('ends for every member of a group', async (t) => {
    const first = { type: 'DataSync', path: '~~.b', mergeKey: 'g', mode: 'immediate' };
    const app = await site(t, [first, ...diary({ mergeKey: 'g' })], { ...entry(), b: entry().a });
    const held = hold();
    app.reply = () => held.promise;
    await app.type('text', 'new');
    await app.keeps('new');
    held.resolve([200, {}]);
    await app.isEmpty();
  });

  it('does not hold up saving when its code cannot be loaded', async (t) => {
    const app = await site(t, diary(), entry(), ({ page }) =>
      page.route('**/chunks/forms-*', (route) => route.abort()),
    );
    await app.type('text', 'new');
    await app.holds('success', 'root.data.a.status?.type');
    await until(() => app.page.problems.some((text) => text.includes('could not be loaded')));
  });
});
