import { isBlank } from '../../base/index.ts';
import { mistake } from './mistakes.ts';

// Nothing here leaves an object to JavaScript's own conversions, which would call a `toString` or `valueOf` key.

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export const isObject = (value: unknown): boolean =>
  (typeof value === 'object' && value !== null) || typeof value === 'function';

/** Text that is neither empty nor a number. */
export const isWords = (value: unknown): value is string =>
  typeof value === 'string' && value !== '' && !DECIMAL.test(value.trim());

function refuse(value: unknown, wanted: string, forList: string): never {
  const [what, advice] = Array.isArray(value) ? ['a list', `Use ${forList}.`] : ['an object', 'Name one of its keys.'];
  throw mistake(`This expression has ${what} where ${wanted} belongs. ${advice}`);
}

export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  if (isWords(value)) return value.trim() ? NaN : 0;
  if (value instanceof Date) return value.getTime();
  return isObject(value) ? refuse(value, 'a number', 'count(…) or sum(…)') : Number(value ?? 0);
}

export function toText(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? '';
  return isObject(value) ? refuse(value, 'text', 'join(…)') : String(value ?? '');
}

/** Below, at or above zero as `a` comes before, with or after `b`; `NaN` if they have no order. */
export function compare(a: unknown, b: unknown): number {
  const textual =
    (isWords(a) && (isBlank(b) || typeof b === 'string')) || (isWords(b) && (isBlank(a) || typeof a === 'string'));
  const [x, y] = textual ? [toText(a), toText(b)] : [toOrdinal(a), toOrdinal(b)];
  return x === y ? 0 : x < y ? -1 : x > y ? 1 : NaN;
}

/** A date counts as its instant, so that it can be compared with `now()`. A day starts at the reader's midnight. */
function toOrdinal(value: unknown): number {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d/.test(value)) return toNumber(value);
  return Date.parse(value.length === 10 ? `${value}T00:00` : value);
}
