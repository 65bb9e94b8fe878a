// Gives scripts the definitions that the library runs on, straight from the source.
import { readdirSync, readFileSync } from 'node:fs';
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const project = fileURLToPath(new URL('..', import.meta.url));

/** Runs a module whose imports start from the top of the project. Node 20 cannot import TypeScript by itself. */
export async function importSource(contents) {
  // Under node_modules, so that the packages which it imports are found.
  const cache = join(project, 'node_modules/.cache');
  await mkdir(cache, { recursive: true });
  const folder = await mkdtemp(join(cache, 'source-'));
  try {
    const outfile = join(folder, 'index.mjs');
    const stdin = { contents, resolveDir: project };
    await build({ stdin, outfile, bundle: true, format: 'esm', platform: 'node', packages: 'external' });
    return await import(pathToFileURL(outfile));
  } finally {
    await rm(folder, { recursive: true });
  }
}

/**
 * Every definition of a collection, as `{ family: { name: definition } }`, the lazy ones loaded.
 * For another than the core, name its module and its export.
 */
export async function loadDefinitions(module = './elements/core-plugin.ts', name = 'corePlugin') {
  const { collection, loadCollection } = await importSource(`
    export { ${name} as collection } from ${JSON.stringify(module)};
    export { loadCollection } from './src/check/index.ts';`);
  return loadCollection(collection);
}

/** What an expression may call, by name. */
export async function loadFunctions() {
  return (await importSource(`export * from './src/values/expressions/functions/index.ts';`)).FUNCTIONS;
}

/** The library's texts, each of which is written just after its key. */
function textsInSource() {
  const sources = ['../src/', '../elements/'].flatMap((path) => {
    const folder = new URL(path, import.meta.url);
    const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
    return names.map((name) => readFileSync(new URL(name, folder), 'utf8'));
  });
  const found = sources.join('').matchAll(/'(rj\.\w+)',\s*'([^']+)'/g);
  return Object.fromEntries([...found].map(([, key, english]) => [key, english]));
}

/** All that has an `rj.` key: the English `texts`, the flags of `validity`, and the `failures` of a request. */
export async function loadTexts({ element }) {
  const { VALIDITY, FAILURES } = await importSource(
    `export * from './src/values/translations/validity.ts'; export * from './src/http/failure-keys.ts';`,
  );
  const ofSync = Object.entries(element.DataSync.props.messages.props).map(([name, prop]) => [
    `rj.${name}`,
    prop.default,
  ]);
  return { texts: { ...textsInSource(), ...Object.fromEntries(ofSync) }, validity: VALIDITY, failures: FAILURES };
}
