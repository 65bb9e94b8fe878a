// Drafts live in IndexedDB, which a closing page cannot wait for. So each change is first noted in localStorage, at once,
// and whichever page next gets the time moves it over. If one of the two is full or blocked, the other still serves.
import { createStore, keys, promisifyRequest, type UseStore } from 'idb-keyval';
import { check, combine, DATABASE, parse, PREFIX, TABLE, Unreadable, type Stored } from './draft-format.ts';

let opened: UseStore | undefined;
const table = (): UseStore => (opened ??= createStore(DATABASE, TABLE));

/** Opening the database would make it, and a visit with no edit leaves nothing behind. */
const databaseExists = async (): Promise<boolean> =>
  Boolean(opened) || (await indexedDB.databases()).some(({ name }) => name === DATABASE);

function withNotes<T>(work: (storage: Storage) => T): T | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

const noteOf = (name: string): string | undefined => withNotes((notes) => notes.getItem(PREFIX + name)) ?? undefined;

function removeNote(name: string, text: string | undefined): void {
  if (text !== undefined && noteOf(name) === text) withNotes((notes) => notes.removeItem(PREFIX + name));
}

const isAlive = (draft: Stored): boolean => draft.edits.length > 0 && draft.expiresAt > Date.now();

/** Brings the database up to date with the note, and then with `last`, in one transaction. Gives the draft. */
function settle(name: string, files?: Stored['files'], last?: Stored): Promise<Stored | undefined> {
  return table()('readwrite', async (drafts) => {
    const found: unknown = await promisifyRequest(drafts.get(name));
    const text = noteOf(name);
    const note = text === undefined ? undefined : parse(text);
    let draft: Stored | undefined;
    try {
      draft = found === undefined ? undefined : check(found);
    } catch (error) {
      removeNote(name, text);
      throw error;
    }
    if (note) draft = combine(draft, { ...note, files });
    if (last) draft = combine(draft, last);
    // Another transaction may have taken the note that names these files.
    else if (draft && files) draft = combine(draft, { ...draft, edits: [], replaces: [], files });
    if (!draft) return undefined;
    if (!isAlive(draft)) drafts.delete(name);
    else if (draft !== found) {
      const { version, savedAt, expiresAt, edits } = draft;
      drafts.put({ version, savedAt, expiresAt, edits, files: draft.files }, name);
    }
    // With a full disk, the note stays, and this visit still gets the draft.
    await promisifyRequest(drafts.transaction).then(
      () => removeNote(name, text),
      () => {},
    );
    return isAlive(draft) ? draft : undefined;
  });
}

/** Rejects only with `Unreadable`. */
export async function readDraft(name: string): Promise<Stored | undefined> {
  try {
    return noteOf(name) !== undefined || (await databaseExists()) ? await settle(name) : undefined;
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    const text = noteOf(name);
    const note = text === undefined ? undefined : parse(text);
    if (note && note.expiresAt <= Date.now()) removeNote(name, text);
    return note && isAlive(note) ? note : undefined;
  }
}

/** All but its files are safe by the time that this returns. Rejects only with `Unreadable`. */
export async function changeDraft(name: string, change: Stored): Promise<void> {
  const text = noteOf(name);
  const note = { ...combine(text === undefined ? undefined : parse(text), change), files: undefined };
  const noted = withNotes((notes) => (notes.setItem(PREFIX + name, JSON.stringify(note)), true));
  try {
    await settle(name, change.files, noted ? undefined : change);
  } catch (error) {
    if (error instanceof Unreadable) throw error;
  }
}

let swept = false;

/** Once in a page: reads every draft, which removes those that have expired, though their forms never show again. */
export async function sweep(): Promise<void> {
  if (swept) return;
  swept = true;
  const noted = (withNotes(Object.keys) ?? []).filter((key) => key.startsWith(PREFIX));
  const stored = await databaseExists()
    .then((exists) => (exists ? keys(table()) : []))
    .catch(() => []);
  for (const name of new Set([...noted.map((key) => key.slice(PREFIX.length)), ...stored]))
    await readDraft(String(name)).catch(() => {});
}
