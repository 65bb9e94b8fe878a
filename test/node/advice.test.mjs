import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { serve, until, visit } from './support/site.mjs';

const PAGE = '<script type="module" src="/dist/reactive-json.js"></script><reactive-json-root src="/app.json">';
const isAdvice = (path) => path.includes('/advice-');

async function open(t, renderView, before) {
  const files = { '/index.html': PAGE, '/app.json': JSON.stringify({ renderView, data: { name: 'Kim' } }, null, 1) };
  const page = await visit(t, await serve(t, { files, before }));
  await page.getByText('Kim').waitFor();
  await page.evaluate(() => document.querySelector('reactive-json-root').updateComplete);
  return page;
}

describe('the chunk that explains mistakes', () => {
  it('is downloaded for a faulty document only, and needs no YAML parser for JSON', async (t) => {
    const paths = [];
    await open(t, ['~~.name'], (path) => paths.push(path));
    assert.deepEqual(paths.filter(isAdvice), []);
    const page = await open(t, ['~~.name', { load: 'gone' }], (path) => paths.push(path));
    await until(() => /no template "gone".*\(line 5, column 12\)/.test(page.problems.join()));
    assert.deepEqual([paths.filter(isAdvice).length, paths.filter((path) => path.includes('yaml'))], [1, []]);
  });

  it('is not needed to tell that something is wrong, and where', async (t) => {
    const page = await open(t, ['~~.name', { load: 'gone' }], (path, _request, response) => {
      if (isAdvice(path)) response.writeHead(503).end();
    });
    await until(
      () => page.problems,
      ['[reactive-json] unknown-template: There is no template "gone". (renderView.1.load)'],
    );
  });
});
