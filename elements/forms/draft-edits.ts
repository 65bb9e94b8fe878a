// What a draft holds: how a value differs from its base, in a form that can be laid over another base.
import { deepEqual, isRecord, readKey, readPath, startsWith, type Path } from '../../src/base/index.ts';
import { merge } from '../../src/http/index.ts';

export interface Edit {
  readonly path: Path;
  /** Missing if the key was removed. */
  readonly value?: unknown;
  /** Of a list: what it was, by which its items are found in another version of it. Without it, the list replaces that. */
  readonly before?: unknown[];
}

export const overlap = (a: Path, b: Path): boolean => startsWith(a, b) || startsWith(b, a);

export function editsBetween(base: unknown, value: unknown, path: Path = []): Edit[] {
  if (base === value) return [];
  if (isRecord(value)) {
    const old = isRecord(base) ? base : {};
    const changed = Object.keys(value).filter((key) => value[key] !== old[key]);
    const removed = Object.keys(old).filter((key) => !Object.hasOwn(value, key));
    const keys = [...changed, ...removed];
    if (keys.length > 0)
      return keys.flatMap((key) => editsBetween(readKey(old, key), readKey(value, key), [...path, key]));
  }
  if (deepEqual(base, value)) return [];
  // A symbol stands for what a server may or may not have stored.
  if (!Array.isArray(value) || typeof base === 'symbol') return [{ path, value }];
  return [{ path, value, before: Array.isArray(base) ? base : [] }];
}

/** Whether a value has all of another, as a list does whose rows have since got their ids. */
function hasAll(whole: unknown, part: unknown): boolean {
  if (isRecord(part)) return isRecord(whole) && Object.keys(part).every((key) => hasAll(whole[key], part[key]));
  if (!Array.isArray(part)) return deepEqual(whole, part);
  return Array.isArray(whole) && whole.length === part.length && part.every((item, at) => hasAll(whole[at], item));
}

function layOver(found: unknown, { value, before }: Edit): unknown {
  if (!before || !Array.isArray(found)) return value;
  // An edit that only took keys away would always seem to be there.
  const isThere = hasAll(found, value) && !hasAll(before, value);
  return isThere ? found : merge(before, value, found);
}

/** What belongs at the path of an edit. Where `now` differs from `base`, the user has made a newer one, which wins. */
export function withEdit(edit: Edit, base: unknown, now: unknown): unknown {
  const [old, current] = [readPath(base, edit.path), readPath(now, edit.path)];
  return merge(old, current, layOver(old, edit));
}
