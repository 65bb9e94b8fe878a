import { Chunk, isRecord, LIMITS, RjError, toPlain, type Fields, type Problem, type Report } from '../base/index.ts';
import { InlineText } from './inline.ts';
import { parseJson } from './json.ts';

/** A parsed RjBuild, and the text that it came from, if any. */
export interface RjDocument {
  readonly rjBuild: Fields;
  readonly text?: string;
  /** Where it came from, which the files that it includes are relative to. */
  readonly url?: string;
  /** If it includes any: all the files that `rjBuild` was merged from, itself first and the weakest last. */
  readonly files?: RjDocument[];
  /** Why some of those are missing. */
  readonly problems?: Problem[];
  /** Takes its problems, if it is written inside another document. */
  readonly report?: Report;
}

/** The text of a document that has an address. */
export class FileText {
  readonly text: string;
  readonly url: string;

  constructor(text: string, url: string) {
    this.text = text;
    this.url = url;
  }
}

export const SECTIONS = [
  'renderView',
  'templates',
  'data',
  'additionalDataSource',
  'listForms',
  'include',
  'translations',
  'typeDefaults',
];

export const hasOtherKeys = (rjBuild: object): boolean => Object.keys(rjBuild).some((key) => !SECTIONS.includes(key));

/** JSON pages never download it. */
export const yaml = new Chunk(() => import('./yaml.ts'));

/** What the reader asks about a text that is faulty, or looks it. */
export interface ReadingAdvice {
  /** Throws if YAML made something else of a text than it says to a person. */
  refuseMisread(text: string): void;
  /** For a document with no `renderView`: throws if it was meant to have one. */
  refuseNearMiss(rjBuild: Fields, text?: string): void;
  /** The error to raise in place of one that the reader met. */
  whyUnreadable(error: unknown, text: string | undefined, inline: boolean): unknown;
}

type Advise = () => Promise<ReadingAdvice | undefined>;

/** Text that YAML may read without complaint, though not as it was meant: broken JSON, or an editor's typography. */
const DOUBTFUL = /^\s*[{/]|(?:^|\n|\r)[ -]*[\u00a0–—]|:\u00a0|[:,[{-] *&#?\w+;/;

/** Reads a document given as an object, or as JSON or YAML text. Rejects with an `RjError`. */
export async function readDocument(source: unknown, advise: Advise): Promise<RjDocument> {
  const inline = source instanceof InlineText;
  const given = inline || source instanceof FileText ? source.text : source;
  const text = typeof given === 'string' ? given.replace(/^\uFEFF+/, '') : undefined;
  try {
    const rjBuild = toPlain(text === undefined ? source : await parse(text, advise));
    if (!isRecord(rjBuild)) throw new RjError('parse', 'The document must be a map with keys such as "renderView".');
    if (!('renderView' in rjBuild) && hasOtherKeys(rjBuild)) (await advise())?.refuseNearMiss(rjBuild, text);
    return { rjBuild, text, url: source instanceof FileText ? source.url : undefined };
  } catch (error) {
    throw (await advise())?.whyUnreadable(error, text, inline) ?? error;
  }
}

/** Reads JSON or YAML text that need not be a document. Rejects with an `RjError`. */
export async function readValue(text: string, advise: Advise): Promise<unknown> {
  try {
    return await parse(text, advise);
  } catch (error) {
    throw (await advise())?.whyUnreadable(error, text, false) ?? error;
  }
}

async function parse(text: string, advise: Advise): Promise<unknown> {
  if (text.length > LIMITS.textLength) throw new RjError('limit', 'The document is longer than 20 MB.');
  try {
    return parseJson(text);
  } catch {
    const documents = (await yaml.load()).parseYaml(text);
    if (documents.length > 1 || DOUBTFUL.test(text)) (await advise())?.refuseMisread(text);
    if (documents.length > 1) throw new RjError('parse', 'The text holds several documents.');
    return documents[0];
  }
}
