// Gives scripts the definitions that the library runs on, straight from the source.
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
    export { loadCollection } from './src/check/collections.ts';`);
  return loadCollection(collection);
}
