// The stored form of a draft, which docs/drafts.md describes. Every later release must read version 1 as this one does.
import { isRecord, isText, mapFields, readKey, type Fields, type Path } from '../../src/base/index.ts';
import { overlap, type Edit } from './draft-edits.ts';

export const DATABASE = 'reactive-json-drafts';
export const TABLE = 'drafts';
/** Starts the keys of localStorage. */
export const PREFIX = 'reactive-json-draft:';
const VERSION = 1;

export interface Stored {
  readonly version: typeof VERSION;
  readonly savedAt: number;
  readonly expiresAt: number;
  /** Their values are JSON, with tags for files and dates. */
  readonly edits: Edit[];
  /** In IndexedDB only. */
  readonly files?: Record<string, Blob>;
  /** In localStorage only: the paths at which the edits of the older draft no longer count. */
  readonly replaces?: Path[];
}

/** What is stored is damaged, or is from a later release. */
export class Unreadable extends Error {}

const isPath = (path: unknown): boolean =>
  Array.isArray(path) && path.every((key) => isText(key) && key !== '__proto__');
const isEdit = (edit: unknown): boolean =>
  isRecord(edit) && isPath(edit.path) && (edit.before === undefined || Array.isArray(edit.before));
const isListOf = (list: unknown, test: (item: unknown) => boolean): boolean => Array.isArray(list) && list.every(test);

export function check(found: unknown): Stored {
  const { version, savedAt, expiresAt, edits, files = {}, replaces = [] } = isRecord(found) ? found : ({} as Fields);
  if (typeof version === 'number' && version > VERSION)
    throw new Unreadable(`its format, version ${version}, is that of a later release`);
  const timed = Number.isFinite(savedAt) && Number.isFinite(expiresAt);
  if (version === VERSION && timed && isListOf(edits, isEdit) && isRecord(files) && isListOf(replaces, isPath))
    return found as Stored;
  throw new Unreadable('it is damaged');
}

export function parse(text: string): Stored {
  let found: unknown;
  try {
    found = JSON.parse(text);
  } catch {
    // It is told apart below.
  }
  return check(found);
}

const fileIds = new WeakMap<Blob, string>();

function encodeValue(value: unknown, files: Record<string, Blob>): unknown {
  if (Array.isArray(value)) return value.map((item) => encodeValue(item, files) ?? null);
  if (value instanceof Date) return { $date: value.toJSON() };
  if (value instanceof Blob) {
    const id = fileIds.get(value) ?? `f${Math.random().toString(36).slice(2)}`;
    fileIds.set(value, id);
    files[id] = value;
    return { $file: id };
  }
  if (!isRecord(value)) return isText(value) || typeof value === 'boolean' || value === null ? value : undefined;
  return Object.fromEntries(
    Object.entries(value).map(([key, child]) => [key.replace(/^\$/, '$$$$'), encodeValue(child, files)]),
  );
}

function decodeValue(value: unknown, files: Stored['files']): unknown {
  if (Array.isArray(value)) return value.map((item) => decodeValue(item, files));
  if (!isRecord(value)) return value;
  if ('$date' in value) return new Date(String(value.$date));
  if ('$file' in value) {
    const file = readKey(files, String(value.$file));
    if (!(file instanceof Blob)) return undefined;
    fileIds.set(file, String(value.$file));
    return file;
  }
  return Object.fromEntries(
    Object.entries(value)
      .map(([key, child]) => [key.replace(/^\$\$/, '$'), decodeValue(child, files)])
      .filter(([key, child]) => key !== '__proto__' && child !== undefined),
  );
}

function convert({ path, value, before }: Edit, change: (value: unknown) => unknown): Edit {
  return {
    path,
    ...(value !== undefined && { value: change(value) }),
    ...(before && { before: change(before) as [] }),
  };
}

/** A change to a draft: these edits, in place of any at their own paths and at those `withdrawn`. */
export function encode(edits: Edit[], withdrawn: Path[], lifetime: number): Stored {
  const [savedAt, files] = [Date.now(), {}];
  return {
    version: VERSION,
    savedAt,
    expiresAt: Math.min(savedAt + lifetime, Number.MAX_SAFE_INTEGER),
    edits: edits.map((edit) => convert(edit, (value) => encodeValue(value, files))),
    files,
    replaces: distinct([...withdrawn, ...edits.map(({ path }) => path)]),
  };
}

/** An edit whose file did not reach the disk is left out. */
export function decode({ edits, files }: Stored): Edit[] {
  return edits
    .map((edit) => convert(edit, (value) => decodeValue(value, files)))
    .filter((edit) => !('value' in edit) || edit.value !== undefined);
}

const distinct = (paths: Path[]): Path[] => [...new Map(paths.map((path) => [JSON.stringify(path), path])).values()];

/** A draft after a change. What the change says nothing of stays, since another tab may have put it there. */
export function combine(older: Stored | undefined, change: Stored): Stored {
  const { replaces = [] } = change;
  const standing = older && older.expiresAt > change.savedAt ? older.edits : [];
  const edits = [...standing.filter(({ path }) => !replaces.some((other) => overlap(path, other))), ...change.edits];
  const files = { ...older?.files, ...change.files };
  const used = new Set<unknown>();
  const note = (value: unknown): void => {
    if (Array.isArray(value)) value.forEach(note);
    else if (isRecord(value)) mapFields(value, (child, key) => (key === '$file' ? used.add(child) : note(child)));
  };
  note(edits);
  return {
    ...change,
    edits,
    files: Object.fromEntries(Object.entries(files).filter(([id]) => used.has(id))),
    replaces: distinct([...(older?.replaces ?? []), ...replaces]),
  };
}
