import { deepEqual, isRecord, mapFields, readKey, type Fields } from '../../base/index.ts';

/** In a base: a value that the server may or may not have. It differs from any data, and the user's stays. */
export const UNKNOWN = Symbol();

/** A base in which all that `next` has changed is unknown, so that it stays the user's even if it is changed back. */
export function blur(base: unknown, next: unknown): unknown {
  if (deepEqual(base, next)) return base;
  if (!isRecord(base) || !isRecord(next)) return UNKNOWN;
  return mapFields({ ...base, ...next }, (_, key) => blur(readKey(base, key), readKey(next, key)));
}

/** What the server made of `base`, with what the user did to `base` meanwhile. Where both changed a value, the user's. */
export function merge(base: unknown, mine: unknown, theirs: unknown): unknown {
  if (deepEqual(mine, base)) return theirs;
  if (base === UNKNOWN || deepEqual(theirs, base)) return mine;
  if (Array.isArray(mine) && Array.isArray(theirs)) return mergeLists(Array.isArray(base) ? base : [], mine, theirs);
  if (!isRecord(mine) || !isRecord(theirs)) return mine;
  const merged: Fields = {};
  for (const key in { ...mine, ...theirs }) {
    const value = merge(readKey(base, key), readKey(mine, key), readKey(theirs, key));
    if (value !== undefined) merged[key] = value;
  }
  return merged;
}

/** The user's items in the user's order, each with what the server did to it, and then the items that it added. */
function mergeLists(base: unknown[], mine: unknown[], theirs: unknown[]): unknown[] {
  const theirOrigins = origins(base, theirs);
  // Both may have learnt an id that `base` lacks, and it then outweighs any guess.
  const twins = mine.map((item) => theirs.findIndex((other) => sameId(item, other)));
  const certain = twins.map((at) => theirOrigins[at]);
  const kept = origins(base, mine, certain).flatMap((origin, index) => {
    const item = mine[index];
    if (origin < 0) return [item];
    const at = theirOrigins.indexOf(origin);
    if (at >= 0) return [merge(base[origin], item, theirs[at])];
    return deepEqual(item, base[origin]) ? [] : [item];
  });
  const added = theirs.filter(
    (item, at) => theirOrigins[at]! < 0 && !twins.includes(at) && !kept.some((own) => deepEqual(own, item)),
  );
  return [...kept, ...added];
}

const idOf = (item: unknown): unknown => readKey(item, 'id') ?? undefined;
const sameId = (a: unknown, b: unknown): boolean => idOf(a) !== undefined && idOf(a) === idOf(b);

/** Signs that an item is an old one, the surest first. */
const SIGNS: ((old: unknown, item: unknown) => boolean)[] = [
  (old, item) => deepEqual(old, item) || sameId(old, item),
  // It has only gained keys, as when the server gives it an id.
  (old, item) => isRecord(old) && Object.keys(old).every((key) => deepEqual(old[key], readKey(item, key))),
  // What is left was edited, and is paired in order.
  (old) => idOf(old) === undefined,
];

/** For each item of a list, its position in `base`, or -1 for a new one. `certain` has those that are known already. */
function origins(base: unknown[], list: unknown[], certain: (number | undefined)[] = []): number[] {
  const free = new Set(base.keys());
  const found = list.map((_, at) => certain[at]);
  for (const index of found) free.delete(index!);
  for (const same of SIGNS) {
    list.forEach((item, at) => {
      for (const index of free) {
        if (found[at] !== undefined) return;
        if (same(base[index], item) && free.delete(index)) found[at] = index;
      }
    });
  }
  return found.map((index) => index ?? -1);
}
