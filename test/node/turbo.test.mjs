import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { DIST, PROJECT, serve, until, visit } from './support/site.mjs';

const page = (body) => `<!doctype html>
  <head>
    <script type="module" src="/turbo/turbo.es2017-esm.js"></script>
    <script type="module" src="/dist/reactive-json.js"></script>
  </head>
  <body>${body}</body>`;

const ORDER = `
  <reactive-json-root>
    <rj-select-field name="size" label="Size"><option>Small</option><option>Large</option></rj-select-field>
    <script type="application/yaml">
      data: { size: Large }
      renderView:
        - { type: output, content: ~~.size }
        - { type: button, content: Leave, actions: [{ what: setData, on: click, path: ~~.asking, value: true }] }
        - { type: Modal, showBoolPath: ~~.asking, body: { type: a, attributes: { href: /other.html }, content: Yes } }
    </script>
  </reactive-json-root>`;

it("Back, from Turbo's history cache, shows one live view and no dead dialog", async (t) => {
  const paths = [];
  const origin = await serve(t, {
    files: { '/index.html': page(ORDER), '/other.html': page('<h1>Other</h1>') },
    folders: { '/dist/': DIST, '/turbo/': join(PROJECT, 'node_modules/@hotwired/turbo/dist') },
    before: (path) => void paths.push(path),
  });
  const tab = await visit(t, origin);
  await tab.getByText('Leave').click();
  await tab.getByText('Yes').click();
  await tab.getByText('Other').waitFor();
  await tab.goBack();
  await tab.getByLabel('Size').selectOption('Small');
  await until(() => tab.locator('output').allTextContents(), ['Small']);
  assert.equal(await tab.locator('dialog[open]').count(), 0);
  assert.equal(paths.filter((path) => path === '/index.html').length, 1, 'The page came from the cache');
  assert.deepEqual(tab.problems, []);
});
