// The gallery's form from the server's JSON Schema, by keyboard alone.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { answerApi } from '../../demo/server/api.mjs';
import { DIST, PROJECT, serve, until, visit } from './support/site.mjs';
import { activate, assertAccessible, hasFocus, tabTo } from './support/user.mjs';

const PAGE = `<!doctype html><html lang="en"><title>Apiary</title>
  <script type="module" src="/dist/reactive-json.js"></script>
  <main><h1>Register your bees</h1>
  <reactive-json-root theme="default" src="/examples/apiary.yaml"></reactive-json-root></main>`;

async function open(t, answer) {
  const origin = await serve(t, {
    files: { '/index.html': PAGE },
    folders: { '/dist/': DIST, '/examples/': join(PROJECT, 'demo/pages/examples') },
    before: (path, request, response) => path.startsWith('/api/') && answer(request, response),
  });
  return visit(t, origin);
}

it('the form from a schema shows what that refuses, then what the server does, and registers', async (t) => {
  const page = await open(t, answerApi);
  const sent = [];
  page.on('request', (request) => request.method() === 'POST' && sent.push(request.postDataJSON()));
  const button = (name) => page.getByRole('button', { name, exact: true });
  const messages = () =>
    page
      .locator('[aria-invalid=true]')
      .evaluateAll((all) =>
        all.map(({ name, parentNode }) => [name, parentNode.querySelector('.rj-field-error').textContent]),
      );
  async function enter(label, text) {
    await tabTo(page.getByLabel(label).last());
    await page.keyboard.type(text);
  }

  await enter('Email', 'bees@example.com');
  await enter('Kind of place', 'A g');
  await tabTo(page.getByLabel('It has a fence'));
  await page.keyboard.press('Space');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('ArrowDown');
  await enter('Storey', '40');
  await enter('Tag', 'cd 5678');
  await activate(button('Register'));
  await until(async () => (await messages()).map(([name]) => name), ['site[storey]', 'hives[0][tag]']);
  assert.match((await messages())[0][1], /12/);
  assert.deepEqual(sent, []);
  await assertAccessible(page);

  await page.keyboard.press('ControlOrMeta+a');
  await enter('Storey', '3');
  await enter('Tag', 'CD-5678');
  await activate(button('Add'));
  await until(() => page.getByLabel('Tag').count(), 2);
  await enter('Tag', 'AB-1234');
  await activate(button('Register'));
  await until(messages, [['hives[1][tag]', 'This tag is on another hive.']]);
  await until(() => hasFocus(page.getByLabel('Tag').last()));
  await assertAccessible(page);

  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('5');
  await until(messages, []);
  await activate(button('Register'));
  await page.getByText('Your bees are registered.').waitFor();
  assert.deepEqual(sent.at(-1), {
    email: 'bees@example.com',
    site: { kind: 'roof', storey: 3 },
    hives: [
      { tag: 'CD-5678', frames: 10 },
      { tag: 'AB-1235', frames: 10 },
    ],
  });
  assert.deepEqual(page.problems, []);
});

it('the form from a schema says so when the schema does not come, and offers nothing to send', async (t) => {
  const page = await open(t, (_, response) => response.writeHead(503).end());
  await page.getByRole('alert').filter({ hasText: /\w/ }).waitFor();
  assert.equal(await page.getByRole('button', { name: 'Register' }).count(), 0);
});
