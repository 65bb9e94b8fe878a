import { LIMITS } from '../../base/index.ts';
import type { Spot } from './outline.ts';

/** The first thing in a text that JSON does not allow. */
export interface JsonFault {
  readonly offset: number;
  /** What should have come there. `depth` is a value that is nested too deeply. */
  readonly expected: 'value' | 'key' | 'colon' | 'comma' | 'end' | 'depth';
  /** Where the innermost bracket that is still open stands. */
  readonly opened?: number;
}

const SPACE = /[ \t\r\n]*/y;
// eslint-disable-next-line no-control-regex
const STRING = /"[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*"/y;
const WORD = /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w.-])/y;

/** The places of the values in a JSON text, or its first fault. `JSON.parse` tells neither in every browser. */
export function scanJson(text: string): { top?: Spot; fault?: JsonFault } {
  let offset = 0;
  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = offset;
    const found = pattern.exec(text)?.[0];
    offset += found?.length ?? 0;
    return found;
  };
  const next = (): string | undefined => (match(SPACE), text[offset]);
  const take = (character: string): boolean => next() === character && ++offset > 0;
  let fault: JsonFault | undefined;
  const fail = (expected: JsonFault['expected'], opened?: number): undefined => {
    fault ??= { offset, expected, opened };
  };

  function value(depth: number, opened?: number): Spot | undefined {
    const first = next();
    const start = offset;
    if (first !== '{' && first !== '[') {
      const plain = match(WORD);
      return plain || match(STRING) ? { start, plain } : fail('value', opened);
    }
    if (depth > LIMITS.depth) return fail('depth');
    const spot = { start, entries: new Map() } satisfies Spot;
    const closer = first === '{' ? '}' : ']';
    offset++;
    if (take(closer)) return spot;
    do {
      next();
      const keyStart = first === '{' ? offset : undefined;
      const key = first === '{' ? match(STRING) : String(spot.entries.size);
      if (!key) return fail('key', start);
      if (first === '{' && !take(':')) return fail('colon', start);
      const child = value(depth + 1, start);
      if (!child) return undefined;
      const name = String(JSON.parse(key));
      spot.entries.set(name, { keyStart, spot: child, repeated: spot.entries.has(name) });
    } while (take(','));
    return take(closer) ? spot : fail('comma', start);
  }

  const top = value(1);
  if (next() !== undefined) fail('end');
  return fault ? { fault } : { top };
}
