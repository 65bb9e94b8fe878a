import { lazy } from '../lazy.ts';
import { LIMITS } from '../limits.ts';
import { RjError } from '../problems.ts';
import { isRecord, type Fields } from '../store/data.ts';
import { toPlain } from '../store/plain.ts';

/** A parsed RjBuild, and the text that it came from, if any. */
export interface RjDocument {
  readonly rjBuild: Fields;
  readonly text?: string;
}

/** JSON pages never download it. */
export const yaml = lazy(() => import('./yaml.ts'));

/** Reads a document given as an object, or as JSON or YAML text. Rejects with an `RjError`. */
export async function readDocument(source: unknown): Promise<RjDocument> {
  const text = typeof source === 'string' ? source : undefined;
  const rjBuild = toPlain(text === undefined ? source : await parse(text));
  if (!isRecord(rjBuild)) throw new RjError('parse', 'The document must be a map with keys such as "renderView".');
  return { rjBuild, text };
}

async function parse(text: string): Promise<unknown> {
  if (text.length > LIMITS.textLength) throw new RjError('limit', 'The document is longer than 20 MB.');
  if (text.trim() === '') throw new RjError('parse', 'The document is empty.');
  try {
    return JSON.parse(text);
  } catch {
    return (await yaml.load()).parseYaml(text);
  }
}
