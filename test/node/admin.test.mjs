// The gallery's admin screen against a server that is not ours, by keyboard alone.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import jsonServer from 'json-server';
import { PARTS } from '../../demo/server/parts.mjs';
import { DIST, newPage, PROJECT, serve, until } from './support/site.mjs';
import { activate, assertAccessible, hasFocus, tabTo } from './support/user.mjs';

const PAGE = `<!doctype html><html lang="en"><title>Parts</title>
  <script type="module" src="/dist/reactive-json.js"></script>
  <main><h1>Parts</h1><reactive-json-root src="/examples/admin.yaml"></reactive-json-root></main>`;

async function open(t, query = '', prepare) {
  const router = jsonServer.router({ parts: structuredClone(PARTS) });
  const api = jsonServer.create().use('/api', router);
  const asked = [];
  const origin = await serve(t, {
    files: { '/index.html': PAGE },
    folders: { '/dist/': DIST, '/examples/': join(PROJECT, 'demo/pages/examples') },
    async before(path, request, response) {
      if (!path.startsWith('/api/')) return;
      asked.push(`${request.method} ${request.url}`);
      await new Promise((done) => api(request, response.on('finish', done)));
    },
  });
  const page = await newPage(t);
  await prepare?.(page);
  await page.goto(`${origin}/${query}`);
  const button = (name) => page.getByRole('button', { name, exact: true }).first();
  return { page, asked, button, stored: (id) => router.db.get('parts').find({ id }).value() };
}

const firstPart = (page) =>
  page
    .locator('tbody td')
    .first()
    .textContent()
    .then((text) => text.trim());
const says = (page, text) => page.getByText(text).first().waitFor();

describe('the admin screen, on json-server', () => {
  it('opens a deep link with one request', async (t) => {
    const { page, asked } = await open(t, '?q=brass&order=desc&page=2');
    await until(() => firstPart(page), 'Washer M6Brass');
    assert.equal(await page.getByLabel('Search').inputValue(), 'brass');
    assert.deepEqual(asked, ['GET /api/parts?_limit=8&q=brass&_page=2&_sort=name&_order=desc']);
    await assertAccessible(page);
  });

  it('pages, goes back, searches and sorts', async (t) => {
    const { page, button } = await open(t);
    const seen = async () => [new URL(page.url()).search, await firstPart(page)];
    await until(seen, ['', 'Carriage bolt M10Steel']);
    await activate(button('Next'));
    await until(seen, ['?page=2', 'Carriage bolt M3Steel']);
    await activate(button('Next'));
    await until(seen, ['?page=3', 'Carriage bolt M5Steel']);
    await page.goBack();
    await until(seen, ['?page=2', 'Carriage bolt M3Steel']);
    await tabTo(page.getByLabel('Search'));
    await page.keyboard.type('nut');
    await until(seen, ['?q=nut', 'Lock nut M10Steel']);
    await activate(button('Part'));
    await until(seen, ['?q=nut&order=desc', 'Wing nut M8Steel']);
    await tabTo(page.getByLabel('Search'));
    await page.keyboard.type('sprocket');
    await says(page, 'No part matches.');
    await assertAccessible(page);
    assert.deepEqual(page.problems, []);
  });

  it('edits a part, and keeps the edit when saving fails', async (t) => {
    const { page, button, stored } = await open(t, '?sort=id');
    await activate(button('Edit'));
    await tabTo(page.getByRole('dialog').getByLabel('Stock'));
    await page.keyboard.type('77');
    await page.route('**/api/parts/1', (route) => route.abort(), { times: 1 });
    await page.keyboard.press('Enter');
    await says(page, 'The form could not be sent.');
    await assertAccessible(page);
    await page.keyboard.press('Enter');
    await says(page, /^Saved\.$/);
    await page.getByRole('cell', { name: '77', exact: true }).waitFor();
    assert.deepEqual(stored(1), { ...PARTS[0], stock: 77 });
    assert.ok(await hasFocus(button('Edit')));
    assert.deepEqual(page.problems, []);
  });

  it('asks before it deletes, and leaves a page that is then empty', async (t) => {
    const { page, button, asked, stored } = await open(t, '?sort=id&page=21');
    await activate(button('Delete'));
    await page.getByRole('alertdialog').getByText('Delete Lock nut M12 (Steel)?').waitFor();
    await assertAccessible(page);
    await page.keyboard.press('Escape');
    await until(() => hasFocus(button('Delete')));
    assert.equal(asked.length, 1);
    for (let left = 167; left >= 160; left--) {
      await activate(button('Delete'));
      await activate(button('OK'));
      await says(page, `Parts found: ${left}`);
    }
    await says(page, 'Deleted.');
    await until(() => firstPart(page), 'Eye bolt M12Steel');
    assert.deepEqual([stored(161), new URL(page.url()).search], [undefined, '?sort=id&page=20']);
    assert.ok(await hasFocus(page.getByLabel('Search')));
    assert.deepEqual(page.problems, []);
  });

  it('shows that it is loading, that it has failed, and tries again', async (t) => {
    let held;
    const { page, button } = await open(t, '', (page) =>
      page.route('**/api/parts?*', (route) => (held = route), { times: 1 }),
    );
    await says(page, 'Loading…');
    await until(() => !!held);
    await held.fulfill({ status: 503 });
    await says(page, 'The parts did not load.');
    assert.equal(await page.getByText('No part matches.').count(), 0);
    await assertAccessible(page);
    await activate(button('Try again'));
    await says(page, 'Parts found: 168');
  });
});
