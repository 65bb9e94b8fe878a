// Markup from Node, and the live view that takes its place, show the same things in the same places.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { CORE_SCHEMA, load, mergeTag } from 'js-yaml';
import { answerApi } from '../../demo/server/api.mjs';
import { renderToString } from '../../dist/server.js';
import { examples, read } from './support/manual.mjs';
import { DIST, newPage, PROJECT, serve, until, visit } from './support/site.mjs';

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

/** Runs in the page. */
function look() {
  const root = document.querySelector('reactive-json-root');
  const controls = [...root.querySelectorAll('input:not([type=hidden]), select, textarea')];
  const stateOf = ({ type, form, name, checked, value }) => [type, form && name, value, checked];
  const boxOf = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return `${element.localName} ${[x, y, width, height].map(Math.round)}`;
  };
  const shown = [root, ...root.querySelectorAll(':not([data-rj-added], option)')].filter((one) =>
    one.checkVisibility(),
  );
  return { text: root.innerText, controls: controls.map(stateOf), boxes: shown.map(boxOf) };
}

const EXAMPLES = join(PROJECT, 'demo/pages/examples');
const folders = { '/dist/': DIST, '/examples/': EXAMPLES };

/** So that the live view keeps its starting data. */
const START = `import { registerPlugins } from '/dist/reactive-json.js';
  registerPlugins({ element: { DataSource() {} } });`;

/** Shows the markup alone, and then lets the library in. Gives the text. */
async function compare(t, text, { data, theme, plugins } = {}) {
  const markup = await renderToString(text, { data, theme, plugins, lang: 'en' });
  const attributes = `theme="${theme}" data-override="${data ? escape(JSON.stringify(data)) : ''}"`;
  const rjBuild = load(text, { schema: CORE_SCHEMA.withTags(mergeTag) });
  const files = {
    '/index.html': `<!doctype html><html lang="en"><reactive-json-root src="app.json" ${attributes}>${markup}</reactive-json-root>`,
    '/app.json': JSON.stringify({ ...rjBuild, additionalDataSource: undefined }),
    '/start.js': `${plugins ? `import '/examples/rating-plugin.js';` : ''} ${START}`,
  };
  const origin = await serve(t, { files, folders });
  const page = await newPage(t);
  await page.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  await page.goto(origin);
  const rendered = await page.evaluate(look);
  await page.evaluate(() =>
    import('/start.js').then(() => document.querySelector('reactive-json-root').updateComplete),
  );
  assert.equal(await page.locator('[data-rj-rendered]').count(), 0);
  assert.deepEqual(page.problems, []);
  assert.deepEqual(rendered, await page.evaluate(look));
  return rendered.text;
}

/** The data that a page of the gallery has once its server has answered. */
async function loadedData(t, name) {
  const origin = await serve(t, {
    files: {
      '/index.html': `<script type="module" src="/examples/rating-plugin.js"></script><reactive-json-root src="/examples/${name}">`,
    },
    folders,
    before: (path, request, response) => path.startsWith('/api/') && answerApi(request, response),
  });
  const page = await visit(t, origin);
  const read = () =>
    page.$eval('reactive-json-root', (root) => root.updateComplete.then(() => JSON.stringify(root.data)));
  await until(async () => (await read()).includes('"loading":true'), false);
  return JSON.parse(await read());
}

/** The gallery's plugin, with a copy of the library that Node can import. */
async function ratingPlugin() {
  const library = pathToFileURL(join(DIST, 'package/index.js'));
  const code = read('demo/pages/examples/rating-plugin.js')
    .replace('../dist/reactive-json.js', library)
    .replace(/^registerPlugins/m, 'export default ');
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;
}

describe('the gallery, both ways', () => {
  for (const name of readdirSync(EXAMPLES).filter((file) => file.endsWith('.yaml'))) {
    it(name, async (t) => {
      const text = read(`demo/pages/examples/${name}`);
      const plugins = name === 'plugin.yaml' ? await ratingPlugin() : undefined;
      await compare(t, text, { theme: 'bootstrap', plugins });
      assert.ok(await compare(t, text, { theme: 'default', plugins, data: await loadedData(t, name) }));
    });
  }
});

describe("the manual's examples, both ways", () => {
  for (const { place, code, isPage } of examples) {
    const inline = /<script type="application\/yaml">\n([^]*?)\n *<\/script>/.exec(code)?.[1];
    if (!isPage || inline) it(place, (t) => compare(t, isPage ? inline : code));
  }
});
