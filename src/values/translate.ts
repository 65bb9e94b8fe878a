import { Chunk, type Fields } from '../base/index.ts';
import { hasTranslations, type Source } from '../document/index.ts';
import type { Scope } from '../store/index.ts';
import type { Translator } from './translations/index.ts';

declare module '../store/runtime.ts' {
  interface Runtime {
    /** The messages of the current document, if it has any. */
    translator?: Translator;
  }
}

export const translations = new Chunk(() => import('./translations/index.ts'));

/** Reads a document's `translations`, and has its `$t` taken for messages. It comes before the document is compiled. */
export const readTranslations = (document: Source): Translator | undefined =>
  hasTranslations(document.value) ? new translations.code.Translator(document) : undefined;

/**
 * One of the library's own texts, in the language of a view. The calling effect follows that language. The reference
 * finds the texts in the source, by a key that is written just before its English.
 */
export const say = (scope: Scope | undefined, key: string, english: string, values?: Fields): string =>
  scope?.runtime.translator?.find(scope, key, values) ??
  (values ? english.replace(/{(\w+)}/g, (_, name: string) => String(values[name])) : english);
