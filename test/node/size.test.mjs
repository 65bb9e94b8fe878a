import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { dump } from 'js-yaml';
import { DIST, newPage, serve, until, visit } from './support/site.mjs';

const ENTRY = '/dist/reactive-json.js';
const SCRIPT = `<script type="module" src="${ENTRY}"></script>`;

const ORDINARY = {
  renderView: [
    {
      type: 'TextField',
      label: 'Title',
      dataLocation: '~~.note.data.title',
      errors: [{ when: '~~.note.data.title', is: '?', message: 'Ask less.' }],
    },
    { type: 'SelectField', dataLocation: '~~.note.data.state', options: [{ label: 'Open', value: 'open' }] },
    { type: 'Switch', content: '~~.tags', singleOption: { load: 'tag' } },
    { type: 'DataSync', path: '~~.note' },
  ],
  templates: {
    tag: { type: 'button', content: '~', actions: [{ what: 'fetchData', on: 'click', url: ['/tags/', '~'] }] },
  },
  data: { note: { submission_url: '/note', data: {} }, tags: ['urgent'] },
};

const nameOf = (path) => /([^/]+?)(-[\w-]{8})?\.js$/.exec(path)[1];
const read = (path) => readFileSync(join(DIST, path.slice('/dist/'.length)));

/**
 * Shows a document, and gives the scripts that were downloaded. No chunk arrives before all of `together`
 * have been asked for, so a page that loads those one after another never finishes.
 */
async function download(t, text, together = [], name = 'app') {
  const scripts = new Set();
  const origin = await serve(t, {
    files: {
      '/index.html': `${SCRIPT}<reactive-json-root src="${name}"></reactive-json-root>`,
      [`/${name}`]: text,
    },
  });
  const page = await newPage(t);
  // Held in the browser, which opens only six connections to a server.
  await page.route('**/dist/**', async (route) => {
    const path = new URL(route.request().url()).pathname;
    scripts.add(path);
    if (path !== ENTRY) await until(() => together.filter((other) => !scripts.has(other)), []);
    await route.continue();
  });
  await page.goto(origin);
  await page.evaluate(() => document.querySelector('reactive-json-root').updateComplete);
  await page.waitForLoadState('networkidle');
  assert.deepEqual(page.problems, []);
  return { page, scripts: [...scripts] };
}

describe('what a page downloads', () => {
  for (const [format, text, budget] of [
    ['JSON', JSON.stringify(ORDINARY), 75_000],
    ['YAML', dump(ORDINARY), 90_000],
  ]) {
    it(`is at most ${budget} bytes of gzipped script for a form in ${format}`, async (t) => {
      const { page, scripts } = await download(t, text, [], `app.${format.toLowerCase()}`);
      assert.equal(await page.locator('input, select, button').count(), 3);
      const bytes = scripts.reduce((sum, path) => sum + gzipSync(read(path), { level: 9 }).length, 0);
      t.diagnostic(`${bytes} bytes in ${scripts.join(', ')}`);
      assert.ok(bytes <= budget, `${bytes} bytes`);
      assert.equal(scripts.length, format === 'JSON' ? 1 : 2);
    });
  }

  it('asks for the YAML parser before a .yaml document has arrived', async (t) => {
    const paths = [];
    const origin = await serve(t, {
      files: {
        '/index.html': `${SCRIPT}<reactive-json-root src="app.yml?v=2"></reactive-json-root>`,
        '/app.yml': 'renderView: [Shown]',
      },
      async before(path) {
        paths.push(path);
        if (path === '/app.yml') await until(() => paths.some((other) => other.includes('/chunks/yaml-')));
      },
    });
    await (await visit(t, origin)).getByText('Shown').waitFor();
  });

  it('has no chunk that waits for another file', () => {
    const waiting = readdirSync(join(DIST, 'chunks')).filter((name) =>
      /\bfrom ?["`]\.|\bimport ?["`]\./.test(read(`/dist/chunks/${name}`)),
    );
    assert.deepEqual(waiting.map(nameOf), []);
  });

  it('comes side by side for a document that needs many chunks, one inside another', async (t) => {
    const content = [
      { type: 'Markdown', content: { $expr: "'# ' + (1 + 1)" } },
      { type: 'PreformattedMarkup', content: '<b>bold</b>' },
      { type: 'AutocompleteField', dataLocation: '~~.city', src: ['/cities/', '~~.land'] },
      { type: 'TextField', dataLocation: '~~.name', errors: [{ when: '~~.name', is: 'x', message: 'No.' }] },
      { type: 'button', content: 'Help', actions: [{ what: 'tooltip', content: 'Tip' }] },
      { type: 'svg', content: { type: 'circle' } },
      { type: 'DataFilter', content: { type: 'Count', jsonPathPattern: '$.*' } },
    ];
    const text = JSON.stringify({ renderView: [{ type: 'Tabs', tabs: [{ eventKey: 'a', title: 'A', content }] }] });
    const { scripts } = await download(t, text);
    assert.deepEqual(scripts.map(nameOf).sort(), [
      'autocomplete',
      'bootstrap',
      'expressions',
      'floating',
      'json-path',
      'markup',
      'reactive-json',
    ]);
    const { page } = await download(t, text, scripts);
    assert.equal(await page.textContent('h1'), '2');
  });

  it('holds all of the format in the engine, for the first render', async (t) => {
    const circle = { type: 'circle', attributes: { r: '~~.size' } };
    const renderView = [
      { type: 'style', content: 'a { order: 3 }' },
      { type: 'svg', content: [{ load: 'circle' }, { type: 'FEBLEND' }] },
      { type: 'math', content: { type: 'mi', content: 'x' } },
      {
        type: 'a',
        attributes: { href: ['#', '~~.size'] },
        properties: { title: '~~.size' },
        attributeTransforms: [{ what: 'setAttributeValue', name: 'class', value: 'one' }],
        actions: [
          { what: 'setAttributeValue', name: 'class', value: 'two' },
          { what: 'toggleData', on: 'hashchange', path: '~~.seen', value: 'it' },
        ],
        content: 'Link',
      },
      { type: 'Phantom', content: { type: 'b' }, actions: [{ what: 'setAttributeValue', name: 'id', value: 'bold' }] },
    ];
    const rjBuild = { renderView, templates: { circle }, data: { size: 2 } };
    const page = await visit(t, await serve(t, { files: { '/index.html': SCRIPT } }));
    const first = await page.evaluate(async (rjBuild) => {
      const root = Object.assign(document.createElement('reactive-json-root'), { rjBuild });
      document.body.append(root);
      while (!root.firstElementChild) await new Promise(requestAnimationFrame);
      const { className, hash, title } = root.querySelector('a');
      const types = [...root.querySelectorAll('[r="2"], [r] ~ *, mi, #bold')].map((tag) => tag.constructor.name);
      return [className, hash, title, getComputedStyle(root.querySelector('a')).order, ...types];
    }, rjBuild);
    const types = ['SVGCircleElement', 'SVGFEBlendElement', 'MathMLElement', 'HTMLElement'];
    assert.deepEqual(first, ['one two', '#2', '2', '3', ...types]);
    await page.click('a');
    await until(() => page.evaluate(() => document.querySelector('reactive-json-root').data.seen), ['it']);
    assert.deepEqual(page.problems, []);
  });
});
