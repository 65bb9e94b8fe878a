// Writes dist/. Usage: npm run build [-- --browser] [-- FOLDER]
//
// --browser   Only the files that a page loads, which is much quicker: no package entries, types, command or schema.
// FOLDER      Where to write, in place of dist/.
import { execFile } from 'node:child_process';
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { parseArgs, promisify } from 'node:util';
import { build } from 'rolldown';
import { browserBundles, commandBundle, packageBundles } from './build/bundles.mjs';
import { licencesOf } from './build/licences.mjs';

const { values, positionals } = parseArgs({ options: { browser: { type: 'boolean' } }, allowPositionals: true });
const [dir = 'dist'] = positionals;

const node = (...args) => promisify(execFile)(process.execPath, args);

// The names of chunks change with the source, so old ones would pile up.
for (const folder of ['chunks', 'plugins', ...(values.browser ? [] : ['package', 'types'])]) {
  rmSync(`${dir}/${folder}`, { recursive: true, force: true });
}
mkdirSync(dir, { recursive: true });

async function writeBrowserFiles() {
  const results = await Promise.all(browserBundles(dir).map((bundle) => build(bundle)));
  writeFileSync(`${dir}/THIRD-PARTY-LICENSES.txt`, licencesOf(results.flatMap(({ output }) => output)));
}

function writeTheRest() {
  return Promise.all([
    ...packageBundles(dir).map((bundle) => build(bundle)),
    build(commandBundle(dir)).then(() => chmodSync(`${dir}/cli.js`, 0o755)),
    node('scripts/schema.mjs', `${dir}/rjbuild.schema.json`),
    node('node_modules/typescript/bin/tsc', '--project', 'tsconfig.types.json', '--outDir', `${dir}/types`),
  ]);
}

await Promise.all([writeBrowserFiles(), values.browser || writeTheRest()]);
