// What a page does when a chunk cannot be had, and once it can again.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serve, until, visit } from './support/site.mjs';

const PAGE = `<script type="module" src="/dist/reactive-json.js"></script><reactive-json-root></reactive-json-root>`;

/** A page whose server refuses one chunk for as long as `outage.on`. */
async function openWithout(t, chunk) {
  const outage = { on: true, requests: 0 };
  const before = (path, request, response) => {
    if (!path.includes(`/chunks/${chunk}-`)) return;
    outage.requests++;
    if (outage.hangs && outage.on) return new Promise(() => {});
    // Not every browser remembers a failure, so the server does: the plain URL never works again.
    if (outage.on || !request.url.includes('?')) response.writeHead(503).end();
  };
  const page = await visit(t, await serve(t, { files: { '/index.html': PAGE }, before }));
  const root = page.locator('reactive-json-root');
  const show = (rjBuild) =>
    root.evaluate((element, rjBuild) => Object.assign(element, { rjBuild }).updateComplete, rjBuild);
  const write = (...args) => root.evaluate((element, args) => element.setData(...args), args);
  return { page, root, outage, show, write };
}

const VITAL = {
  expressions: { renderView: [{ $expr: "'shown'" }] },
  'json-path': { renderView: ['shown', { type: 'Count', jsonPathPattern: '$.none' }] },
  autocomplete: { renderView: ['shown', { type: 'AutocompleteField', dataLocation: '~~.town', url: '/towns' }] },
  yaml: 'renderView: [shown]',
};
for (const [chunk, rjBuild] of Object.entries(VITAL)) {
  test(`without ${chunk} the root shows the error, and the next document asks again`, async (t) => {
    const { root, outage, show } = await openWithout(t, chunk);
    await show(rjBuild);
    assert.match(await root.getByRole('alert').textContent(), /could not be loaded/);
    assert.doesNotMatch(await root.textContent(), /shown/);
    outage.on = false;
    await show(typeof rjBuild === 'string' ? `${rjBuild}\n` : { ...rjBuild, data: {} });
    assert.match(await root.textContent(), /^shown/);
  });
}

const badge = { type: 'BsBadge', content: 'shown', actions: [{ what: 'hide', when: '~~.hidden', is: true }] };
const NEEDS = {
  'the browser is online again': [false, ({ page }) => page.evaluate(() => dispatchEvent(new Event('online')))],
  'the data is written': [false, ({ write }) => write('other', 1)],
  'its node appears': [true, ({ write }) => write('hidden', false)],
};
for (const [name, [hidden, need]] of Object.entries(NEEDS)) {
  test(`a widget’s chunk is asked for again when ${name}`, async (t) => {
    const site = await openWithout(t, 'bootstrap');
    await site.show({ renderView: [badge], data: { hidden } });
    site.outage.on = false;
    await need(site);
    await until(() => site.root.textContent(), 'shown');
  });
}

test('a download that hangs is started again when the browser is online again', async (t) => {
  const { page, root, outage, show } = await openWithout(t, 'bootstrap');
  outage.hangs = true;
  const shown = show({ renderView: [badge] });
  await until(() => outage.requests, 1);
  outage.on = false;
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await shown;
  assert.deepEqual([await root.textContent(), page.problems], ['shown', []]);
});

test('many nodes and writes make few retries, and one error', async (t) => {
  const { page, root, outage, show, write } = await openWithout(t, 'bootstrap');
  await show({ renderView: [badge, badge, badge] });
  await root.evaluate(async (element) => {
    for (let count = 0; count < 50; count++) await (element.setData('count', count), element.updateComplete);
  });
  await until(() => outage.requests > 1);
  outage.on = false;
  await until(async () => (await write('count', Math.random()), root.textContent()), 'shown'.repeat(3));
  assert.ok(outage.requests <= 7, `${outage.requests} requests`);
  assert.equal(page.problems.length, 1);
});

test('without themes the root shows the plain view, reports it once, and takes the theme when it can be had', async (t) => {
  const { page, root, outage, show } = await openWithout(t, 'themes');
  await root.evaluate((element) => {
    window.codes = [];
    element.addEventListener('rj-error', ({ detail }) => window.codes.push(detail.code));
    element.theme = 'bootstrap';
  });
  await show({ renderView: [{ type: 'TextField', label: 'Crop', dataLocation: '~~.crop' }, '~~.crop'] });
  const field = page.getByLabel('Crop');
  await field.fill('Kale');
  await until(() => root.textContent(), 'CropKale');
  await until(() => page.evaluate(() => window.codes), ['load']);
  assert.deepEqual([await field.getAttribute('class'), await root.getByRole('alert').count()], [null, 0]);
  outage.on = false;
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await until(() => field.getAttribute('class'), 'form-control');
  assert.equal(await field.inputValue(), 'Kale');
});

test('the advice is asked for again for the next document', async (t) => {
  const { page, outage, show } = await openWithout(t, 'advice');
  await show({ renderView: [{ type: 'TextFeld' }] });
  outage.on = false;
  await show({ renderView: [{ type: 'TextFeld' }], data: {} });
  await until(() => page.problems.map((text) => text.includes('TextField')), [false, true]);
});
