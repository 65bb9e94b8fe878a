import { isText, toList } from '../../src/base/index.ts';
import { compileCounter, compileValue } from '../../src/values/index.ts';
import { defineElement, kind, literal } from '../../src/view/index.ts';

/** In a pattern: a quoted text, which may hold tokens, or a token by itself. */
const QUOTED_OR_TOKEN = /(['"])(?:\\.|(?!\1)[^\\])*\1|\$\w+/g;

/** Gives each `$token` the next value. A value stays a value: it cannot end its quotes or add to the query. */
function fillTokens(pattern: string, values: unknown[]): string {
  const taken = new Map<string, unknown>();
  const valueOf = (token: string): unknown => {
    if (!taken.has(token)) taken.set(token, values[taken.size]);
    return taken.get(token) ?? null;
  };
  const quoted = (value: unknown, quote: string): string =>
    JSON.stringify(isText(value) ? String(value) : '')
      .slice(1, -1)
      .replace(/\\.|'/g, (piece) => {
        if (piece === "'") return quote === "'" ? "\\'" : piece;
        return piece === '\\"' && quote === "'" ? '"' : piece;
      });
  return pattern.replace(QUOTED_OR_TOKEN, (match, quote?: string) => {
    if (quote) return match.replace(/\$\w+/g, (token) => quoted(valueOf(token), quote));
    const value = valueOf(match);
    return typeof value === 'string' && /^\w+$/.test(value) ? value : JSON.stringify(value);
  });
}

const matches = kind('value', (source) => {
  const count = compileCounter(source);
  const read = compileValue(source);
  return (scope) => (context: unknown) => {
    const [pattern, ...values] = toList(read(scope));
    if (typeof pattern !== 'string') return undefined;
    return count(scope, values.length > 0 ? fillTokens(pattern, values) : pattern, context);
  };
});

export const Count = defineElement({
  description: 'Shows the number of matches of a JSONPath.',
  props: {
    jsonPathPattern: matches('The JSONPath; or a list of it and a value for each `$token` in it.', {
      required: true,
      type: ['string', 'array'],
    }),
    context: literal('What `$` is: all the data, the current template, or all the data before any DataFilter.', {
      default: 'global',
      oneOf: ['global', 'template', 'root'],
    }),
  },
  text: ({ jsonPathPattern, context }) => jsonPathPattern(context),
});
