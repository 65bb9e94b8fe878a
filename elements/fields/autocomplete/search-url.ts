import { isRecord } from '../../../src/base/index.ts';
import type { Source } from '../../../src/document/index.ts';
import type { Scope } from '../../../src/store/index.ts';
import { compileSegments, compileValue, type Getter } from '../../../src/values/index.ts';

const TYPED = '<reactive-json:autocomplete-field:input>';

const mentionsTyped = (value: unknown): value is string => typeof value === 'string' && value.includes(TYPED);

/** Makes the typed text a segment of its own, which is then encoded and checked like any value from the data. */
function isolate(item: unknown): unknown[] {
  const text = isRecord(item) ? item.segment : item;
  if (!mentionsTyped(text)) return [item];
  const typed = isRecord(item) ? { ...item, segment: TYPED } : TYPED;
  return text.split(TYPED).flatMap((piece, index) => (index === 0 ? [piece] : [typed, piece]));
}

/** Compiles `src`. The result is `undefined` when there is nothing to ask for. */
export function compileSearchUrl(source: Source): (scope: Scope, text: string) => string | undefined {
  let typed = '';
  const compile = (part: Source): Getter => {
    const { value } = part;
    return mentionsTyped(value) ? () => value.split(TYPED).join(typed) : compileValue(part);
  };
  const url = compileSegments(source.standIn(source.items().flatMap(({ value }) => isolate(value))), { compile });
  return (scope, text) => {
    typed = text;
    return url(scope);
  };
}
