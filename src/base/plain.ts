import { isRecord, type Fields } from './data.ts';
import { LIMITS } from './limits.ts';
import { RjError } from './problems.ts';

/**
 * Copies what comes from outside (a host, a parser, a reply, an event) into plain data that the engine owns.
 * Proxies and class instances become plain objects, `__proto__` keys are dropped, and files and dates stay as they are.
 */
export function toPlain(outside: unknown): unknown {
  let count = 0;
  const copy = (value: unknown, depth: number): unknown => {
    if (++count > LIMITS.values) {
      throw new RjError('limit', `There are more than ${LIMITS.values} values once aliases are expanded.`);
    }
    if (typeof value !== 'object' || value === null) return value;
    if (depth > LIMITS.depth) throw new RjError('limit', `Values are nested more than ${LIMITS.depth} levels deep.`);
    if (Array.isArray(value)) return Array.from(value, (item) => copy(item, depth + 1));
    if (Object.prototype.toString.call(value) !== '[object Object]') return value;
    const fields: Fields = {};
    for (const key of Object.keys(value)) {
      if (key !== '__proto__') fields[key] = copy((value as Fields)[key], depth + 1);
    }
    return fields;
  };
  return copy(outside, 1);
}

/** `fresh`, with every branch that equals the same branch of `old` replaced by it, so that its readers stay asleep. */
export function keepUnchanged(fresh: unknown, old: unknown): unknown {
  if (fresh === old || typeof fresh !== 'object') return fresh;
  if (Array.isArray(fresh) && Array.isArray(old)) {
    const kept = fresh.map((item, index) => keepUnchanged(item, old[index]));
    return sameItems(kept, old) ? old : kept;
  }
  if (!isRecord(fresh) || !isRecord(old)) return fresh;
  // The order counts, because a Switch shows a map in it.
  const keys = Object.keys(fresh);
  const oldKeys = Object.keys(old);
  let same = keys.length === oldKeys.length;
  let kept = fresh;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    const before = Object.hasOwn(old, key) ? old[key] : undefined;
    const value = keepUnchanged(fresh[key], before);
    same &&= value === before && key === oldKeys[index];
    if (value === fresh[key]) continue;
    if (kept === fresh) kept = { ...fresh };
    kept[key] = value;
  }
  return same ? old : kept;
}

const sameItems = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);
