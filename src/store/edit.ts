import {
  isContainer,
  isRecord,
  LIMITS,
  readKey,
  readPath,
  RjError,
  type Fields,
  type Key,
  type Path,
} from '../base/index.ts';

export type WriteMode = 'replace' | 'add' | 'remove' | 'move';

/** A request to change the data. The value of a `move` is the number of places. */
export interface Write {
  path: Path;
  mode: WriteMode;
  value?: unknown;
}

/** An item leaving a list, for another place in it or for good. */
export interface Shift {
  from: number;
  to?: number;
}

/** What a write comes down to: one path, and its new value. */
export interface Change {
  path: Path;
  value: unknown;
  shift?: Shift;
}

/** An index further than this past the end of a list is a slip, and filling the gap could freeze the page. */
const MAX_GAP = 1000;

export function toChange(data: unknown, { path, mode, value }: Write): Change {
  if (path.length > LIMITS.depth) throw new RjError('limit', `A path is nested more than ${LIMITS.depth} levels deep.`);
  if (path.length === 0) return { path, value: mode === 'remove' ? {} : mode === 'move' ? data : value };
  const current = readPath(data, path);
  if (mode === 'replace') return { path, value };
  if (mode === 'add') {
    if (Array.isArray(current)) return { path: [...path, current.length], value };
    if (value === undefined) return { path, value: current };
    return { path, value: current == null ? [value] : [current, value] };
  }
  const listPath = path.slice(0, -1);
  const list = readPath(data, listPath);
  const from = Number(path.at(-1));
  if (!Array.isArray(list)) return { path, value: mode === 'remove' ? undefined : current };
  if (!(from in list)) return { path, value: current };
  const places = Math.trunc(Number(value)) || 0;
  const to = mode === 'move' ? Math.max(0, Math.min(list.length - 1, from + places)) : undefined;
  if (to === from) return { path, value: current };
  return { path: listPath, value: applyShift([...list], { from, to }), shift: { from, to } };
}

export function applyShift<T>(list: T[], { from, to }: Shift): T[] {
  const taken = list.splice(from, 1);
  if (to !== undefined) list.splice(to, 0, ...taken);
  return list;
}

/** The data with one value replaced. Only the written branch is copied, so earlier snapshots stay as they were. */
export function applyChange(node: unknown, change: Change, depth = 0): unknown {
  const key = change.path[depth];
  if (key === undefined) return change.value;
  // PHP sends an empty map as an empty list.
  if (Array.isArray(node) && node.length === 0 && !isPosition(key, node)) node = {};
  checkKey(node, key, change.path);
  const child = applyChange(isContainer(node) ? readKey(node, key) : undefined, change, depth + 1);
  if (Array.isArray(node)) {
    const copy = [...node];
    while (copy.length < Number(key)) copy.push(undefined);
    copy[Number(key)] = child;
    return copy;
  }
  const copy: Fields = isRecord(node) ? { ...node } : {};
  if (child === undefined) delete copy[key];
  else copy[key] = child;
  return copy;
}

const isPosition = (key: Key, list: unknown[]): boolean =>
  /^(0|[1-9]\d*)$/.test(key as string) && Number(key) <= list.length + MAX_GAP;

function checkKey(node: unknown, key: Key, path: Path): void {
  const refuse = (why: string): never => {
    throw new RjError('bad-path', `Cannot write to "${path.join('.')}": ${why}.`);
  };
  if (key === '__proto__') refuse('"__proto__" is not allowed as a key');
  if (Array.isArray(node) && !isPosition(key, node)) {
    refuse(`"${key}" is not a position in that list of ${node.length}`);
  }
}
