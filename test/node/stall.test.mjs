// The gallery's form in steps, by keyboard alone.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { answerApi } from '../../demo/server/api.mjs';
import { DIST, PROJECT, serve, until, visit } from './support/site.mjs';
import { activate, assertAccessible, hasFocus, tabTo } from './support/user.mjs';

const PAGE = `<!doctype html><html lang="en"><title>Market</title>
  <script type="module" src="/dist/reactive-json.js"></script>
  <main><h1>Market</h1><reactive-json-root src="/examples/stall.yaml"></reactive-json-root></main>`;

it('the form in steps is accessible, from its first mistake through a reload and a refusal to its end', async (t) => {
  const origin = await serve(t, {
    files: { '/index.html': PAGE },
    folders: { '/dist/': DIST, '/examples/': join(PROJECT, 'demo/pages/examples') },
    before: (path, request, response) => path.startsWith('/api/') && answerApi(request, response),
  });
  const page = await visit(t, origin);
  const button = (name) => page.getByRole('button', { name, exact: true });
  const title = page.getByLabel('Name of the stall');
  const messages = () => page.locator('.rj-field-error:visible').allTextContents();
  async function enter(label, text) {
    await tabTo(page.getByLabel(label).last());
    await page.keyboard.type(text);
  }
  async function checkStep(name, onward, mistakes) {
    await page.getByRole('heading', { name }).waitFor();
    assert.deepEqual(await messages(), []);
    await assertAccessible(page);
    await activate(button(onward));
    await until(async () => (await messages()).length, mistakes);
    await assertAccessible(page);
  }

  await checkStep('Your stall', 'Next', 2);
  await enter('Name of the stall', 'Honey Pot');
  await enter('Email', 'stall@example.com');
  await enter('We cook', ' ');
  await page.keyboard.press('Enter');

  await checkStep('Cooking', 'Next', 1);
  await enter('Heat', 'G');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), enter('certificate', ' ')]);
  await chooser.setFiles({ name: 'clean.txt', mimeType: 'text/plain', buffer: Buffer.from('Spotless') });
  await activate(button('Next'));

  await checkStep('What you sell', 'Submit', 2);
  await enter('Product', 'Waffles');
  await enter('Price', '3.5');
  await activate(button('Add'));
  await until(() => page.getByLabel('Product').count(), 2);
  await enter('Product', 'Tea');
  await enter('Price', '2');

  await page.reload();
  await until(() => title.inputValue(), 'Honey Pot');
  for (const name of ['Next', 'Next', 'Submit']) await activate(button(name));
  await until(async () => [await messages(), await hasFocus(title)], [['Another stall has this name.'], true]);
  await assertAccessible(page);

  await page.keyboard.press('End');
  await page.keyboard.type(' Two');
  for (const name of ['Next', 'Next']) await activate(button(name));
  await page.evaluate(() => {
    const { fetch } = window;
    window.fetch = (...args) => {
      const request = new Request(...args);
      window.sent = request.clone().formData();
      return fetch(request);
    };
  });
  await activate(button('Submit'));
  const outcome = page.locator('.toast-body, .rj-form-error, .rj-field-error:visible');
  await until(async () => [...(await outcome.allTextContents()), ...page.problems], ['Your stall is booked.']);
  assert.deepEqual(
    await page.evaluate(async () =>
      Object.fromEntries([...(await window.sent)].map(([key, part]) => [key, part.name ?? part])),
    ),
    {
      title: 'Honey Pot Two',
      email: 'stall@example.com',
      cooks: 'true',
      heat: 'Gas',
      certificate: 'clean.txt',
      'goods[0][name]': 'Waffles',
      'goods[0][price]': '3.5',
      'goods[1][name]': 'Tea',
      'goods[1][price]': '2',
    },
  );
  await until(async () => [await title.inputValue(), await hasFocus(title), await messages()], ['', true, []]);
  await page.reload();
  assert.equal(await title.inputValue(), '');
  assert.deepEqual(page.problems, []);
});
