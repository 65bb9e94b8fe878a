import { isText } from '../base/index.ts';
import { isExpression, type Source } from '../document/index.ts';
import { isReference, translations } from '../values/index.ts';

const warn = ({ origin, path }: Source, message: string): void =>
  origin.report({ code: 'bad-value', message, path, warning: true });

function findUnknown(source: Source, known: Set<string>): void {
  const key = source.get('$t');
  if (isExpression(source.value) && isText(key) && !isReference(key) && !known.has(String(key)))
    warn(source.at('$t'), `No language has the message "${key}".`);
  const isSchema = ({ key }: Source): boolean => key === 'schema' && source.get('type') === 'SchemaFields';
  for (const child of source.children()) if (!isSchema(child)) findUnknown(child, known);
}

/** Warns of each key that a language lacks, also after `fr-CA` has fallen back on `fr`. */
export function findUntranslated(document: Source): void {
  const { normalTag, widening } = translations.code;
  const languages = document.at('translations').children();
  const keysOf = (language: Source): string[] =>
    language.children().flatMap(({ key, value }) => (value == null ? [] : String(key)));
  const all = new Set(languages.flatMap(keysOf));
  findUnknown(document, all);
  const inFirst = new Set(keysOf(languages[0]!));
  for (const language of languages) {
    const tags = widening(language.key);
    const known = new Set(languages.filter(({ key }) => tags.includes(normalTag(key))).flatMap(keysOf));
    for (const key of all) {
      // The library's own texts are English, unless the first language has others.
      if (known.has(key) || (key.startsWith('rj.') && tags.includes('en') && !inFirst.has(key))) continue;
      warn(language, `The language "${language.key}" lacks the message "${key}".`);
    }
  }
}
