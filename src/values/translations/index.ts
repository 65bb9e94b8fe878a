// The chunk that only a document with `translations` loads.
import { isText } from '../../base/index.ts';
import type { Source } from '../../document/index.ts';
import { compileValue, type Getter } from '../value.ts';

export { normalTag, widening } from './tags.ts';
export { Translator } from './translator.ts';

/** Compiles `{ $t: key, …values }`. */
export function compile(source: Source): Getter {
  const readKey = compileValue(source.at('$t'));
  const entries = source
    .children()
    .flatMap((entry) => (entry.key === '$t' ? [] : { name: entry.key!, read: compileValue(entry) }));
  if (readKey.constant && !isText(readKey.constant.value))
    source.at('$t').report('bad-value', '"$t" takes the key of a message.');
  return (scope) => {
    const key = readKey(scope);
    if (!isText(key)) return undefined;
    const values = Object.fromEntries(entries.map(({ name, read }) => [name, read(scope)]));
    return scope.runtime.translator?.find(scope, String(key), values) ?? String(key);
  };
}
