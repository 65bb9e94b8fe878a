export type Key = string | number;
export type Path = readonly Key[];
export type Fields = Record<string, unknown>;
export type Container = Fields | unknown[];

/** A plain object, of any realm: in Node, a plugin does not run in the engine's. */
export function isRecord(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === Object.prototype || (prototype !== null && Object.getPrototypeOf(prototype) === null);
}

export const isContainer = (value: unknown): value is Container => Array.isArray(value) || isRecord(value);

/** Text or a number: what a page can show. */
export const isText = (value: unknown): value is string | number =>
  typeof value === 'string' || typeof value === 'number';

/** No value at all. `0` and `false` are values. */
export const isBlank = (value: unknown): boolean => value === undefined || value === null || value === '';

/** A list as it is, nothing as an empty list, and anything else as a list of one. */
export const toList = (value: unknown): unknown[] => (Array.isArray(value) ? value : value == null ? [] : [value]);

/** Reads own data only, so that no path leads to a prototype. A chosen file also tells its name, size and type. */
export function readKey(value: unknown, key: Key): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  const readable = Object.hasOwn(value, key) || (value instanceof Blob && /^(name|size|type)$/.test(key as string));
  return readable ? (value as Fields)[key] : undefined;
}

export function readPath(value: unknown, path: Path): unknown {
  for (const key of path) value = readKey(value, key);
  return value;
}

export function deepEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => deepEqual(item, b[index]));
  }
  if (a instanceof Date && b instanceof Date) return +a === +b;
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && deepEqual(a[key], b[key]));
}

export function mapFields<T, U>(fields: Record<string, T>, change: (value: T, key: string) => U): Record<string, U> {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, change(value, key)]));
}

export const startsWith = (path: Path, start: Path): boolean =>
  start.length <= path.length && start.every((key, index) => String(key) === String(path[index]));
