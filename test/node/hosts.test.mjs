import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { PROJECT, run, serve, until, visit } from './support/site.mjs';

const HOSTS = join(PROJECT, 'demo/hosts');
const options = { cwd: HOSTS, env: { ...process.env, NG_CLI_ANALYTICS: 'false' } };

describe('the host apps', () => {
  before(() => run(process.execPath, [join(PROJECT, 'scripts/install.mjs')], options));

  for (const host of ['vue', 'svelte', 'angular']) {
    describe(host, () => {
      before(() => run('npm', ['run', `build:${host}`], options));

      async function open(t) {
        const page = await visit(t, await serve(t, { folders: { '/': join(HOSTS, host, 'dist') } }));
        const [outer, inner] = ['app', 'document'].map((place) => page.getByLabel(`Name in the ${place}`));
        const shows = (name) =>
          until(
            () => Promise.all([outer.inputValue(), inner.inputValue(), page.textContent('.greeting')]),
            [name, name, `Hello, ${name}!`],
          );
        await shows('Ada');
        return { page, outer, inner, shows };
      }

      it('follows edits both ways, and keeps the control and its caret', async (t) => {
        const { page, outer, inner, shows } = await open(t);
        const control = await inner.elementHandle();
        await outer.fill('Grace');
        await shows('Grace');
        await inner.press('Home');
        await page.keyboard.type('Dr ');
        await shows('Dr Grace');
        await outer.press('End');
        await page.keyboard.type(' H');
        await shows('Dr Grace H');
        assert.ok(await control.evaluate((input) => input.isConnected));
        assert.deepEqual(page.problems, []);
      });

      it('unmounts, and mounts again on the state that it kept', async (t) => {
        const { page, outer, inner, shows } = await open(t);
        await inner.fill('Grace');
        await page.getByLabel('Show the document').uncheck();
        await until(() => page.locator('reactive-json-root, .greeting').count(), 0);
        await outer.press('End');
        await page.keyboard.type('!');
        await page.getByLabel('Show the document').check();
        await shows('Grace!');
        await inner.fill('Edith');
        await shows('Edith');
        assert.equal(await page.locator('reactive-json-root').count(), 1);
        assert.deepEqual(page.problems, []);
      });
    });
  }
});

describe('the manual', () => {
  for (const page of ['docs/hosts.md', 'docs/cms.md']) {
    it(`quotes the files in ${page} as they are`, () => {
      const read = (path) => readFileSync(join(PROJECT, path), 'utf8');
      // A quote is a code block right after a link to its file.
      const quotes = [...read(page).matchAll(/\]\(\.\.\/(demo\/hosts\/[^)]+)\):\n\n```\w*\n(.*?)```/gs)];
      assert.ok(quotes.length >= 4);
      for (const [, path, quote] of quotes) assert.equal(quote, read(path), path);
    });
  }
});
