import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { corePlugin } from '../elements/core-plugin.ts';
import { chartjsPlugin } from '../elements/plugins/chartjs/index.ts';
import { docsPlugin } from '../elements/plugins/docs/index.ts';
import { Registry, toProblem, type Collection } from '../src/base/index.ts';
import { loadCollection } from '../src/check/index.ts';
import { registryOf } from '../src/plugins/index.ts';

/** The families whose names a document writes. */
const FAMILIES = ['element', 'action', 'reaction', 'attributeTransformer', 'dataMapping', 'function'];

/** The plugins that ship with the library, those that some modules export, and names that stand for some of any family. */
export async function loadCollections(modules: string[], known: string[]): Promise<Collection[]> {
  const names = known.flatMap((list) => list.split(/[\s,]+/)).filter(Boolean);
  const standIns = Object.fromEntries(names.map((name) => [name, () => {}]));
  const named = Object.fromEntries(FAMILIES.map((family) => [family, standIns]));
  return [docsPlugin, chartjsPlugin, ...(await Promise.all(modules.map(collectionsOf))).flat(), named] as Collection[];
}

/** With the core, and with all definitions loaded. */
export const wholeRegistry = async (collections: Collection[]): Promise<Registry> =>
  registryOf(await Promise.all([corePlugin, ...collections].map(loadCollection)));

/** A file, or a package as the working directory has it. */
const locate = (name: string): URL =>
  pathToFileURL(existsSync(name) ? name : createRequire(resolve('index.js')).resolve(name));

async function collectionsOf(name: string): Promise<Collection[]> {
  const instead = 'To accept its names without running it, list them with --known.';
  let exported: object;
  try {
    exported = (await import(locate(name).href)) as object;
  } catch (error) {
    const [reason] = toProblem(error).message.split('\n');
    throw new Error(`The plugin "${name}" could not be loaded: ${reason}. ${instead}`, { cause: error });
  }
  const collections = Object.values(exported).flat().filter(isCollection);
  if (collections.length === 0) throw new Error(`"${name}" exports no collection, such as { element: … }. ${instead}`);
  return collections;
}

const isCollection = (value: unknown): value is Collection =>
  typeof value === 'object' && value !== null && [...FAMILIES, 'dataProcessor'].some((family) => family in value);
