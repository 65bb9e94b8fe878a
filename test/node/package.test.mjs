import assert from 'node:assert/strict';
import { copyFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { PROJECT, run, scratch, serve, visit } from './support/site.mjs';

const read = (path) => readFileSync(join(PROJECT, path), 'utf8');
const manifest = JSON.parse(read('package.json'));

/** Each makes something that `npm install` takes. */
const SOURCES = {
  async 'a tarball'() {
    const folder = scratch();
    await run('npm', ['pack', '--ignore-scripts', '--pack-destination', folder], { cwd: PROJECT });
    return join(folder, `${manifest.name}-${manifest.version}.tgz`);
  },
  // A repository of its own, so that the test covers what is not committed yet.
  async 'a git URL'() {
    const cwd = scratch();
    const filter = (path) => !['node_modules', 'dist', '.git'].includes(basename(path));
    cpSync(PROJECT, cwd, { recursive: true, filter });
    await run('git', ['init'], { cwd });
    await run('git', ['add', '.'], { cwd });
    const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'];
    await run('git', [...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Test'], { cwd });
    return `git+${pathToFileURL(cwd)}`;
  },
};

for (const [name, make] of Object.entries(SOURCES)) {
  describe(`the package, installed from ${name}`, () => {
    const cwd = scratch();

    before(async () => {
      writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
      writeFileSync(join(cwd, 'app.yaml'), 'renderView:\n  - { type: Markdown, content: "# Installed" }\n');
      await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', await make()], { cwd });
    });

    it('renders a page', async (t) => {
      const script = `<script type="module" src="node_modules/${manifest.name}/dist/reactive-json.js"></script>`;
      const files = { '/index.html': `${script}<reactive-json-root src="app.yaml"></reactive-json-root>` };
      const page = await visit(t, await serve(t, { files, folders: { '/': cwd } }));
      assert.equal(await page.textContent('h1'), 'Installed');
    });

    it('checks documents', async () => {
      const check = (file) => run('npm', ['exec', '--no', '--', 'reactive-json', 'check', file], { cwd });
      await check('app.yaml');
      writeFileSync(join(cwd, 'typo.yaml'), 'renderView:\n  - type: TextFeild\n');
      await assert.rejects(check('typo.yaml'), { code: 1, message: /typo\.yaml:2:\d+: .*TextField/ });
    });

    it('renders markup, by the command and by the entry for a server', async () => {
      const code = `import { renderToString } from '${manifest.name}/server';
        console.log(await renderToString(new URL('app.yaml', ${JSON.stringify(pathToFileURL(`${cwd}/`))})))`;
      const markup = await run(process.execPath, ['--input-type=module', '-e', code], { cwd });
      assert.match(markup, /<h1>Installed<\/h1>/);
      assert.equal(await run('npm', ['exec', '--no', '--', 'reactive-json', 'render', 'app.yaml'], { cwd }), markup);
    });

    it('lets Node import every entry', async () => {
      for (const entry of Object.keys(manifest.exports).filter((path) => !path.endsWith('.txt'))) {
        const attributes = entry.endsWith('.json') ? ` with { type: 'json' }` : '';
        const code = `import * as all from '${manifest.name}${entry.slice(1)}'${attributes}; console.log(Object.keys(all).length)`;
        assert.ok(Number(await run(process.execPath, ['--input-type=module', '-e', code], { cwd })) > 0, entry);
      }
    });

    it('has the guide for language models', () => {
      const file = createRequire(join(cwd, 'index.js')).resolve(`${manifest.name}/dist/llms.txt`);
      assert.equal(readFileSync(file, 'utf8'), read('dist/llms.txt'));
    });

    it('has types that a strict project compiles against', async () => {
      copyFileSync(join(PROJECT, 'test/node/support/consumer.ts'), join(cwd, 'consumer.ts'));
      const tsc = [join(PROJECT, 'node_modules/typescript/bin/tsc'), '--strict', '--noEmit', '--target', 'es2022'];
      for (const module of ['nodenext', 'preserve']) {
        await run(process.execPath, [...tsc, '--module', module, 'consumer.ts'], { cwd });
      }
    });
  });
}

describe('the repository', () => {
  it('makes a package that publint has nothing to say about', async () => {
    assert.deepEqual((await publint({ pkgDir: PROJECT, pack: 'npm' })).messages, []);
  });

  it('has a current custom-elements.json', async () => {
    const fresh = join(scratch(), 'custom-elements.json');
    await run(process.execPath, ['scripts/manifest.mjs', fresh], { cwd: PROJECT });
    assert.ok(readFileSync(fresh, 'utf8') === read('custom-elements.json'), 'It is stale: run `npm run manifest`.');
  });

  it('names no registry in its lock files', () => {
    for (const path of ['package-lock.json', 'demo/hosts/package-lock.json']) {
      assert.doesNotMatch(read(path), /"resolved": "\w+:/, path);
    }
  });
});
