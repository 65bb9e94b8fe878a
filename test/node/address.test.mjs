import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { serve, until, visit } from './support/site.mjs';

const view = (part) => `<script type="module" src="/dist/reactive-json.js"></script>
  <reactive-json-root src="/${part}.yaml"></reactive-json-root>`;
const rjBuild = (part) =>
  `renderView: [{ type: UrlSync, params: { q: ~~.q }, in: ${part} }, { type: TextField, dataLocation: ~~.q }]`;

async function typeInFrame(t, attribute) {
  const files = {
    '/index.html': `<iframe ${attribute}></iframe>`,
    '/inner.html': `<base href="/elsewhere/">${view('query')}`,
    '/query.yaml': rjBuild('query'),
    '/hash.yaml': rjBuild('hash'),
  };
  const page = await visit(t, `${await serve(t, { files })}/?q=outer`);
  const frame = page.frames()[1];
  await frame.locator('rj-url-sync').waitFor({ state: 'attached' });
  await frame.locator('input').press('End');
  await page.keyboard.type('a');
  return { page, address: () => frame.evaluate(() => location.pathname + location.search + location.hash) };
}

describe('UrlSync in a frame', () => {
  it('uses the address of the frame, whatever its base', async (t) => {
    const { page, address } = await typeInFrame(t, 'src="/inner.html?q=pe"');
    await until(address, '/inner.html?q=pea');
    assert.deepEqual([new URL(page.url()).search, page.problems], ['?q=outer', []]);
  });

  it('uses the fragment of a srcdoc frame', async (t) => {
    const { address } = await typeInFrame(t, `srcdoc='${view('hash')}'`);
    await until(address, 'srcdoc#q=a');
  });

  it('reports that a srcdoc frame takes no query', async (t) => {
    const { page } = await typeInFrame(t, `srcdoc='${view('query')}'`);
    await until(() => page.problems.some((text) => text.includes('change its address')));
  });
});
