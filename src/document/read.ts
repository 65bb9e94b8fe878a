import { lazy } from '../lazy.ts';
import { LIMITS } from '../limits.ts';
import { RjError, type Report } from '../problems.ts';
import { isRecord, type Fields } from '../store/data.ts';
import { toPlain } from '../store/plain.ts';
import { InlineText } from './inline.ts';
import { loadAdvice } from './load-advice.ts';

/** A parsed RjBuild, and the text that it came from, if any. */
export interface RjDocument {
  readonly rjBuild: Fields;
  readonly text?: string;
  /** Takes its problems, if it is written inside another document. */
  readonly report?: Report;
}

export const SECTIONS = ['renderView', 'templates', 'data', 'additionalDataSource', 'listForms'];

export const hasOtherKeys = (rjBuild: object): boolean => Object.keys(rjBuild).some((key) => !SECTIONS.includes(key));

/** JSON pages never download it. */
export const yaml = lazy(() => import('./yaml.ts'));

/** Reads a document given as an object, or as JSON or YAML text. Rejects with an `RjError`. */
export async function readDocument(source: unknown): Promise<RjDocument> {
  const inline = source instanceof InlineText;
  const text = inline ? source.text : typeof source === 'string' ? source.replace(/^\uFEFF+/, '') : undefined;
  try {
    const rjBuild = toPlain(text === undefined ? source : await parse(text));
    if (!isRecord(rjBuild)) throw new RjError('parse', 'The document must be a map with keys such as "renderView".');
    if (!('renderView' in rjBuild) && hasOtherKeys(rjBuild)) (await loadAdvice())?.refuseNearMiss(rjBuild, text);
    return { rjBuild, text };
  } catch (error) {
    throw (await loadAdvice())?.whyUnreadable(error, text, inline) ?? error;
  }
}

async function parse(text: string): Promise<unknown> {
  if (text.length > LIMITS.textLength) throw new RjError('limit', 'The document is longer than 20 MB.');
  try {
    return JSON.parse(text);
  } catch {
    return (await yaml.load()).parseYaml(text);
  }
}
