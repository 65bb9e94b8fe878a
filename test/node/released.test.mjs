// A move or a rename must not drop a name that was released.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { load } from 'js-yaml';
import { importSource, loadDefinitions } from '../../scripts/definitions.mjs';
import { DIST, PROJECT, run, scratch, serve, visit } from './support/site.mjs';

const read = (path) => load(readFileSync(join(PROJECT, path), 'utf8'));
const released = read('test/node/released-names.yaml');
const words = (text = '') => text.split(/\s+/).filter(Boolean);

function assertHas(actual, wanted, owner) {
  assert.deepEqual(
    words(wanted).filter((name) => !actual.includes(name)),
    [],
    `Gone from ${owner}`,
  );
}

describe('the released names', () => {
  it('are exported by the package and by the files for a page', async (t) => {
    const page = await visit(t, await serve(t, { files: { '/index.html': '' } }));
    for (const [entry, names] of Object.entries(released.exports)) {
      assertHas(Object.keys(await import(`reactive-json-elements${entry.slice(1)}`)), names, entry);
      const file = `/dist/${entry === '.' ? 'reactive-json' : entry.slice(2)}.js`;
      assertHas(await page.evaluate((file) => import(file).then(Object.keys), file), names, file);
    }
    assertHas(Object.keys(read('package.json').exports), released.entries, 'package.json');
    assertHas(
      words(released.files).filter((file) => existsSync(join(DIST, file))),
      released.files,
      'dist',
    );
  });

  it('include the types', async () => {
    const file = join(scratch(), 'types.mts');
    const types = JSON.stringify(join(DIST, 'types/elements/index.js'));
    writeFileSync(file, `export type { ${words(released.types)}, PaginationController, RjElement } from ${types};`);
    const tsc = [
      join(PROJECT, 'node_modules/typescript/bin/tsc'),
      '--noEmit',
      '--module',
      'preserve',
      '--skipLibCheck',
    ];
    await assert.doesNotReject(run(process.execPath, [...tsc, file], { cwd: join(file, '..') }));
  });

  it('are those of the elements, with their attributes, properties and events', () => {
    const { declarations } = read('custom-elements.json').modules[0];
    for (const [tag, parts] of Object.entries(released.elements)) {
      const element = declarations.find(({ tagName }) => tagName === tag);
      assert.ok(element, `<${tag}> is gone`);
      for (const part in parts)
        assertHas(
          element[part].map(({ name }) => name),
          parts[part],
          `<${tag}>`,
        );
    }
  });

  it('are those that a document may write', async () => {
    const definitions = await loadDefinitions();
    for (const [family, entries] of Object.entries(released.definitions)) {
      assertHas(Object.keys(definitions[family]), Object.keys(entries).join(' '), family);
      for (const name in entries) assertHas(Object.keys(definitions[family][name].props), entries[name], name);
    }
    const { FUNCTIONS } = await importSource(`export * from './src/values/expressions/index.ts';`);
    assertHas(Object.keys(FUNCTIONS), released.functions, 'expressions');
  });

  it('are taken by the command', async () => {
    const command = (...args) => run(process.execPath, [join(DIST, 'cli.js'), ...args]);
    const flags = words(released.flags).flatMap((flag) =>
      /^(--plugin|-p|--known|-k)$/.test(flag) ? [flag, 'x'] : flag,
    );
    assertHas((await command(...flags)).match(/(?<=reactive-json )\w+/g), released.commands, 'the command');
  });
});
