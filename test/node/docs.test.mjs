// The manual: its generated pages are current, its links lead somewhere, and its examples run.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { examples, FENCE, pages, read } from './support/manual.mjs';
import { PROJECT, run, serve, visit } from './support/site.mjs';

const prose = (page) => read(page).replace(FENCE, '');
const anchors = (page) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('the reference tables are up to date', async () => {
  await assert.doesNotReject(run(process.execPath, ['scripts/reference.mjs', '--check'], { cwd: PROJECT }));
});

test('every link leads to a file, and to a heading in it', () => {
  const broken = pages.flatMap((page) =>
    [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      const found = existsSync(join(PROJECT, target)) && (!anchor || anchors(target).includes(anchor));
      return found ? [] : `${page}: ${link}`;
    }),
  );
  assert.deepEqual(broken, []);
});

test('the README lists every page', () => {
  assert.deepEqual(
    pages.filter((page) => page !== 'README.md' && !read('README.md').includes(`](${page})`)),
    [],
  );
});

/** A page that runs an example. Those that need plugins are run by test/plugins/guide.test.ts. */
const HOST = `<!doctype html>
  <script type="module">
    import '/dist/reactive-json.js';
    window.errors = [];
    addEventListener('rj-error', ({ detail }) => errors.push(detail));
    document.body.innerHTML = await (await fetch('markup')).text();
    await document.querySelector('reactive-json-root').updateComplete;
    window.shown = document.body.querySelectorAll('reactive-json-root *').length;
  </script><body>`;

for (const { place, code, isPage } of examples) {
  test(`the example at ${place} runs`, async (t) => {
    const markup = isPage ? code : '<reactive-json-root src="example.yaml"></reactive-json-root>';
    const files = { '/index.html': HOST, '/markup': markup, '/example.yaml': code };
    const tab = await visit(t, await serve(t, { files }));
    await tab.waitForFunction(() => window.shown !== undefined);
    const { shown, errors } = await tab.evaluate(() => ({ shown: window.shown, errors: window.errors }));
    // The servers that examples speak to are the reader's.
    assert.deepEqual(
      errors.filter((error) => error.code !== 'request'),
      [],
    );
    assert.ok(shown > 0);
  });
}
