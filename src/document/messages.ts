import { isRecord, readKey } from '../base/index.ts';

/** The maps with a `$t` in the documents that have translations. In any other document, such a map is a plain one. */
export const messageNodes = new WeakSet<object>();

/** True for a map that stands for one value which is worked out: an `$expr`, or a message. */
export const isExpression = (value: unknown): boolean =>
  isRecord(value) && ('$expr' in value || messageNodes.has(value));

/** Only a map of maps counts. YAML reads a language that has no messages yet as null. */
export function hasTranslations(rjBuild: unknown): boolean {
  const section = readKey(rjBuild, 'translations');
  const languages = isRecord(section) ? Object.values(section) : [];
  return languages.some(isRecord) && languages.every((messages) => isRecord(messages ?? {}));
}
