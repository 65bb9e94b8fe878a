import {
  isRecord,
  LIMITS,
  mapFields,
  readKey,
  readPath,
  RjError,
  toProblem,
  type Fields,
  type Problem,
} from '../base/index.ts';
import type { RjDocument } from './read.ts';

/** The sections that an included file brings, and how many keys deep the files are merged in each. */
const MERGED = { templates: 1, data: 1, translations: 2, typeDefaults: 2 };

const templatesKey = (rjBuild: Fields): string =>
  rjBuild.templates == null && rjBuild.listForms != null ? 'listForms' : 'templates';

const sectionOf = (rjBuild: Fields, name: unknown): unknown =>
  rjBuild[name === 'templates' || name === 'listForms' ? templatesKey(rjBuild) : String(name)];

/** Only a list of texts is an `include`. */
const namesIn = ({ rjBuild: { include } }: RjDocument): string[] =>
  Array.isArray(include) && include.every((name) => typeof name === 'string') ? include : [];

/**
 * A document with all that it includes. The files load side by side, once each. `base` is the address of a document that
 * has none, and `read` rejects for a file that cannot be had.
 */
export async function withIncludes(
  main: RjDocument,
  base: string,
  read: (url: string) => Promise<RjDocument>,
): Promise<RjDocument> {
  if (namesIn(main).length === 0) return main;
  const problems: Problem[] = [];
  const found = new Map<string | undefined, RjDocument | undefined>([[main.url, main]]);
  const included = new Map<RjDocument, string[]>();

  const follow = async (file: RjDocument): Promise<void> => {
    const urls: string[] = [];
    included.set(file, urls);
    const load = async (name: string, index: number): Promise<void> => {
      try {
        const url = (urls[index] = new URL(name, file.url ?? base).href);
        if (found.has(url)) return;
        if (found.size > LIMITS.includes)
          throw new RjError('limit', `More than ${LIMITS.includes} files are included.`);
        found.set(url, undefined);
        const next = await read(url);
        found.set(url, next);
        await follow(next);
      } catch (error) {
        const problem = toProblem(error, 'load');
        const named = { path: ['include', index], file: file === main ? undefined : file.url };
        // A mistake in the text has a line in that file. Any other failure belongs where the file is named.
        problems.push({ ...problem, ...(problem.line ? { file: urls[index] } : named) });
      }
    };
    await Promise.all(namesIn(file).map(load));
  };
  await follow(main);

  // A file wins over those that it includes, and a later one over an earlier.
  const files = new Set<RjDocument>();
  const rank = (file: RjDocument | undefined): void => {
    if (!file || files.has(file)) return;
    files.add(file);
    for (const url of included.get(file)!.toReversed()) if (url) rank(found.get(url));
  };
  rank(main);
  const rjBuild = { ...main.rjBuild };
  for (const [name, depth] of Object.entries(MERGED)) {
    const merged = [...files]
      .map((file) => sectionOf(file.rjBuild, name))
      .reduce((won, lost) => mergeKeys(won, lost, depth));
    if (merged != null) rjBuild[name === 'templates' ? templatesKey(main.rjBuild) : name] = merged;
  }
  return { ...main, rjBuild, files: [...files], problems };
}

function mergeKeys(won: unknown, lost: unknown, depth: number): unknown {
  if (won == null) return depth > 0 || won === undefined ? lost : won;
  if (depth === 0 || !isRecord(won) || !isRecord(lost)) return won;
  return mapFields({ ...won, ...lost }, (_, key) => mergeKeys(readKey(won, key), readKey(lost, key), depth - 1));
}

/** The included file that a problem is in, if it is in one. */
export function fileOf({ files = [] }: Partial<RjDocument>, { file, path = [] }: Problem): RjDocument | undefined {
  if (file) return files.find(({ url }) => url === file) ?? { rjBuild: {}, url: file };
  const depth = readKey(MERGED, path[0] === 'listForms' ? 'templates' : path[0]!) as number | undefined;
  const writer =
    depth && files.find(({ rjBuild }) => readPath(sectionOf(rjBuild, path[0]), path.slice(1, depth + 1)) !== undefined);
  return writer && writer !== files[0] ? writer : undefined;
}
