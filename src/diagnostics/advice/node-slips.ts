import { isRecord, readKey } from '../../base/index.ts';
import { SECTIONS, type Source } from '../../document/index.ts';
import { findTag } from '../../view/index.ts';
import type { Finding } from './explain.ts';
import { didYouMean, nearMiss, quote } from './suggest.ts';

export const keysOf = ({ value }: Source): string[] => (isRecord(value) ? Object.keys(value) : []);

/** A finding about the value of a source. */
export const slip = (source: Source, message: string, more?: Partial<Finding>): Finding => ({
  code: 'bad-value',
  message,
  path: source.path,
  ...more,
});

/** A finding about one key of a map. */
export const keySlip = (source: Source, key: string, message: string, more?: Partial<Finding>): Finding =>
  slip(source.at(key), message, { atKey: true, ...more });

/** Other top-level keys are fine, as a home for anchors, unless one is nearly a section that the document lacks. */
export function examineSections(document: Source): Finding[] {
  const absent = SECTIONS.filter((name) => !document.has(name) && name !== 'listForms');
  return keysOf(document).flatMap((key) => {
    const meant = SECTIONS.includes(key) ? undefined : nearMiss(key, absent);
    return meant ? keySlip(document, key, didYouMean(`There is no section ${quote(key)}.`, meant)) : [];
  });
}

/** What authors write in place of a property, where spelling is no clue. */
const WRITTEN_FOR: Record<string, string[] | undefined> = {
  name: ['attribute', 'attributeName', 'attr'],
  path: ['dataLocation', 'location', 'key'],
  url: ['src', 'href', 'endpoint'],
  src: ['url'],
  to: ['url', 'href'],
  on: ['event', 'trigger', 'true'],
  what: ['action', 'type', 'do', 'reaction'],
};

/** The key of a map that stands where `name` was meant to. */
export const writtenFor = (source: Source, name: string): string | undefined =>
  keysOf(source).find((key) => WRITTEN_FOR[name]?.includes(key) || nearMiss(key, [name]));

/** For a required property that is not there. */
export function examineMissing(source: Source, name: string, known: object): Finding {
  const key = writtenFor(source, name);
  if (!key || Object.hasOwn(known, key)) {
    // A component that is only text shows none, and nothing else comes of it.
    const warning = Boolean(readKey(source.plugins.entry('element', String(source.get('type'))), 'text'));
    return slip(source, `"${name}" is missing here.`, { warning });
  }
  return keySlip(source, key, didYouMean(`"${name}" is missing here, and ${quote(key)} means nothing.`, name));
}

/** A map with no `type` shows each of its values, so a node whose `type` is misspelt would show its own settings. */
export function examineTypeless(source: Source): Finding | undefined {
  const names = (word: unknown): boolean =>
    typeof word === 'string' && Boolean(findTag(word) ?? source.plugins.entry('element', word));
  const key = keysOf(source).find((name) => nearMiss(name, ['type']) && names(source.get(name)));
  if (key) return keySlip(source, key, didYouMean(`This node has no "type", but it has ${quote(key)}.`, 'type'));
  if (!source.has('type') || source.get('type') !== null) return undefined;
  return keySlip(source, 'type', '"type" is empty. Name a tag or a component, such as "type: div".', {
    code: 'unknown-type',
  });
}
