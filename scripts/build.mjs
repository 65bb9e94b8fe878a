// Writes dist/. Usage: npm run build [-- --browser] [-- FOLDER]
//
// --browser   Only the files that a page loads, which is much quicker: no package entries, types, command or schema.
// FOLDER      Where to write, in place of dist/.
import { execFile } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { parseArgs, promisify } from 'node:util';
import { build } from 'rolldown';
import { browserBundles, commandBundle, packageBundles } from './build/bundles.mjs';

const { values, positionals } = parseArgs({ options: { browser: { type: 'boolean' } }, allowPositionals: true });
const [dir = 'dist'] = positionals;

const node = (...args) => promisify(execFile)(process.execPath, args);

// Chunks are named by their content, so old ones would pile up.
for (const folder of ['chunks', 'plugins', ...(values.browser ? [] : ['package', 'types'])]) {
  rmSync(`${dir}/${folder}`, { recursive: true, force: true });
}
mkdirSync(dir, { recursive: true });

await Promise.all([
  ...browserBundles(dir).map((bundle) => build(bundle)),
  ...(values.browser
    ? []
    : [
        ...packageBundles(dir).map((bundle) => build(bundle)),
        existsSync('cli/main.ts') && build(commandBundle(dir)).then(() => chmodSync(`${dir}/cli.js`, 0o755)),
        existsSync('scripts/schema.mjs') && node('scripts/schema.mjs', `${dir}/rjbuild.schema.json`),
        node('node_modules/typescript/bin/tsc', '--project', 'tsconfig.types.json', '--outDir', `${dir}/types`),
      ]),
]);
