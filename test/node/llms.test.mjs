// The guide for language models: it names all that there is, and what it shows is true.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text as bodyOf } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { importSource, loadDefinitions, loadFunctions } from '../../scripts/definitions.mjs';
import { DIST, scratch, serve, until, visit } from './support/site.mjs';

const guide = readFileSync(join(DIST, 'llms.txt'), 'utf8');
const fenced = (language) =>
  [...guide.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\`$`, 'gm'))].map(([, code]) => code);

/** Each example starts with its file's name, in a comment. */
const examples = Object.fromEntries(fenced('yaml').map((code) => [/^# (\S+)/.exec(code)[1], code]));

/** What the command finds in some files, given as text by name. */
function check(files) {
  const cwd = scratch();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return JSON.parse(spawnSync(process.execPath, [join(DIST, 'cli.js'), 'check', '--json', '.'], { cwd }).stdout);
}

const namesIn = (props = {}) =>
  Object.entries(props).flatMap(([name, prop]) => [name, ...namesIn(prop.props), ...namesIn(prop.of?.props)]);
const lacking = (text, names) => names.filter((name) => !text.includes(`\`${name}\``));

describe('llms.txt', () => {
  it('starts with a title and a summary, and has no gap left', () => {
    assert.match(guide, /^# .+\n\n> .+\n/);
    assert.doesNotMatch(guide, /^\{\{|^undefined$|: undefined|\[object /m);
  });

  it('has every definition, with its properties under its heading', async () => {
    const { element, action, reaction, attributeTransformer, dataMapping } = await loadDefinitions();
    const definitions = [element, action, reaction, attributeTransformer, dataMapping].flatMap(Object.entries);
    const entries = Object.fromEntries([...guide.matchAll(/^### (.+)\n((?:.+\n)*)/gm)].map((match) => match.slice(1)));
    /** An entry, with those that it refers to for what is inside a shared property. */
    const withShared = (entry) => entry + [...entry.matchAll(/^- As in (\w+)/gm)].map(([, from]) => entries[from]);
    for (const [name, { props = {}, becomes }] of definitions) {
      const entry = becomes ? lacking(entries['Kinds of Input'], [name]).length === 0 && entries.Input : entries[name];
      assert.ok(entry, `${name} is missing.`);
      assert.deepEqual(lacking(entry, Object.keys(props)), [], name);
      assert.deepEqual(lacking(withShared(entry), namesIn(props)), [], name);
    }
  });

  it('names every element of the optional plugins', async () => {
    for (const plugin of ['docs', 'chartjs']) {
      const { element } = await loadDefinitions(`./elements/plugins/${plugin}/index.ts`, `${plugin}Plugin`);
      assert.deepEqual(lacking(guide, Object.keys(element)), []);
    }
  });

  it('has every function, and every key of the format', async () => {
    const { DOCUMENT, NODE, HTML, CUSTOM, LOAD, CONDITION, EVENT } = await importSource(
      `export * from './src/check/format.ts';`,
    );
    assert.deepEqual(lacking(guide, [DOCUMENT, NODE, HTML, CUSTOM, LOAD, CONDITION, EVENT].flatMap(namesIn)), []);
    for (const name of Object.keys(await loadFunctions())) assert.ok(guide.includes(`\n- \`${name}(`), name);
  });

  it('has examples in which the command finds nothing', () => {
    assert.deepEqual(check(examples), []);
  });

  it('lists mistakes that the command finds, and corrections that it accepts', () => {
    const rows = [...guide.matchAll(/^\| `(.+)` \| `(.+)` \|$/gm)];
    assert.ok(rows.length > 0);
    const documents = (column) =>
      Object.fromEntries(rows.map((row, at) => [`${at}.yaml`, `renderView: [${row[column]}]\ndata: { rows: [a] }`]));
    const faulty = check(documents(1))
      .filter(({ code }) => code !== 'parse')
      .map(({ file }) => file);
    assert.deepEqual(
      rows.filter((_, at) => !faulty.includes(`${at}.yaml`)).map(([row]) => row),
      [],
    );
    assert.deepEqual(check(documents(2)), []);
  });
});

/** Runs an example in the guide's own page. `answer` gives the `[status, body]` for a request, which `sent` lists. */
async function open(t, name, answer) {
  const sent = [];
  const files = {
    '/index.html': `<!doctype html><meta charset="utf-8">${fenced('html')[0]}`,
    '/app.yaml': examples[name],
    '/parts.yaml': examples['parts.yaml'],
  };
  async function before(path, request, response) {
    if (!path.startsWith('/api/')) return;
    const body = await bodyOf(request);
    sent.push({ line: `${request.method} ${request.url}`, ...(body && { body: JSON.parse(body) }) });
    const [status, reply] = answer(sent.at(-1));
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(reply));
  }
  const page = await visit(t, await serve(t, { files, before }));
  return {
    page,
    sent,
    field: (label) => page.getByLabel(label, { exact: true }),
    press: (label) => page.getByRole('button', { name: label, exact: true }).first().click(),
    sees: (text) => page.getByText(text, { exact: true }).first().waitFor(),
  };
}

const RUNS = {
  async 'signup.yaml'(t, name) {
    const { page, sent, field, press, sees } = await open(t, name, ({ body }) =>
      body.email === 'taken@example.com' ? [422, { errors: { email: ['Taken.'] } }] : [201, {}],
    );
    await field('Name').pressSequentially('Ada');
    await field('Email').fill('taken@example.com');
    await field('Age').fill('12');
    await press('Join');
    await sees('Singers are 16 or older.');
    assert.deepEqual(sent, []);

    await field('Age').fill('36');
    await field('Voice').selectOption('Alto');
    await field('I read music').check();
    await press('Join');
    await sees('Taken.');
    await field('Email').fill('ada@example.com');
    await press('Join');
    await sees('Welcome, Ada');
    const body = { name: 'Ada', email: 'ada@example.com', age: 36, voice: 'Alto', reads: true };
    assert.deepEqual(sent.slice(1), [{ line: 'POST /api/singers', body }]);
    return page;
  },

  async 'packing.yaml'(t, name) {
    const { page, field, press, sees } = await open(t, name);
    const things = async () => (await page.locator('li label').allInnerTexts()).map((text) => text.trim());
    await field('Thing to pack').pressSequentially('Map');
    await page.keyboard.press('Enter');
    await until(things, ['Map', 'Tent']);
    await sees('2 left to pack');
    assert.equal(await field('Thing to pack').inputValue(), '');

    await field('Tent').check();
    await sees('1 left to pack');
    await press('Remove');
    await until(things, ['Tent']);
    await sees('0 left to pack');
    await press('Remove');
    await page.getByText('left to pack').waitFor({ state: 'detached' });
    return page;
  },

  async 'members.yaml'(t, name) {
    let members = Array.from({ length: 21 }, (_, at) => ({
      id: at + 1,
      name: `Member ${at + 1}`,
      joined: '2030-05-06',
    }));
    const { page, sent, field, press, sees } = await open(t, name, ({ line }) => {
      const [method, url] = line.split(' ');
      if (method === 'DELETE') {
        members = members.filter(({ id }) => url !== `/api/members/${id}`);
        return [204];
      }
      const query = new URLSearchParams(url.split('?')[1]);
      const found = members.filter((member) => member.name.includes(query.get('q') ?? ''));
      return [200, { items: found.slice((query.get('page') - 1) * 20).slice(0, 20), count: found.length }];
    });
    const names = () => page.locator('tbody td:first-child').allInnerTexts();
    await sees('May 6, 2030');
    await press('Name');
    await until(() => sent.at(-1).line, 'GET /api/members?page=1&sort=name&order=asc');
    await page.getByRole('navigation').getByText('2', { exact: true }).click();
    await until(names, ['Member 21']);
    await field('Search').pressSequentially('7');
    await until(names, ['Member 7', 'Member 17']);

    await press('Delete');
    await sees('Delete Member 7?');
    await press('OK');
    await until(names, ['Member 17']);
    assert.deepEqual(sent.slice(-2), [
      { line: 'DELETE /api/members/7' },
      { line: 'GET /api/members?q=7&page=1&sort=name&order=asc' },
    ]);
    return page;
  },

  async 'booking.yaml'(t, name) {
    const { page, sent, field, press, sees } = await open(t, name, () => [201, { reference: 'B-12' }]);
    await field('Arrival').fill('2030-05-06');
    await field('Departure').fill('2030-05-06');
    await press('Next');
    await sees('Leave after you arrive.');
    await field('Departure').fill('2030-05-08');
    await field('We come by car').check();
    await press('Next');
    await field('Number plate').pressSequentially('AB 123');
    await press('Next');
    await field('Guest').pressSequentially('Ada');
    await press('Add');
    await field('Guest').nth(1).pressSequentially('Bo');
    await sees('€120.00');
    await press('Submit');
    await sees('Booked as B-12');
    const guests = [{ name: 'Ada' }, { name: 'Bo' }];
    const body = { from: '2030-05-06', to: '2030-05-08', byCar: true, plate: 'AB 123', guests };
    assert.deepEqual(sent, [{ line: 'POST /api/bookings', body }]);
    assert.equal(await page.locator('form').count(), 0);
    return page;
  },

  async 'bakery.yaml'(t, name) {
    const { page, field, sees } = await open(t, name);
    await sees('1 item');
    await field('Buns').fill('3');
    await sees('4 items');
    await field('Language / Langue').selectOption('Français');
    await sees('4 articles');
    assert.deepEqual(await page.locator('small').allInnerTexts(), ['Cuit ce matin.', '']);
    assert.equal(await field('Brioches').getAttribute('min'), '0');
    assert.deepEqual(await page.locator('reactive-json-root').evaluate((root) => root.data.order), {
      bread: 1,
      buns: 3,
    });
    return page;
  },
};

describe('the examples of llms.txt', () => {
  for (const name of Object.keys(examples).filter((file) => /^renderView:/m.test(examples[file]))) {
    it(`${name} does what it shows`, async (t) => {
      assert.deepEqual((await RUNS[name](t, name)).problems, []);
    });
  }
});
