// DataSync's `draft`: whatever the server has not confirmed is kept, for as long as a saver is at work on it.
import { deepEqual, isText, readKey, type Fields } from '../../src/base/index.ts';
import type { Saver } from '../../src/http/index.ts';
import { Owner, untrack, type Cell } from '../../src/store/index.ts';
import type { NodeContext } from '../../src/view/index.ts';
import { editsBetween, withEdit, type Edit } from './draft-edits.ts';
import { DEFAULT_DAYS, Keeper, type Subject } from './draft-keeper.ts';
import { compileKey, syncName } from './draft-key.ts';
import { watchPasswords } from './draft-secrets.ts';
import { Edits } from './edits.ts';

/** What tells a record from all others on this origin. Many may share a `submission_url`. */
function identify({ item_url, submission_url, data }: Fields, cell: Cell): string[] | undefined {
  const url = item_url || submission_url;
  if (!isText(url) || url === '') return undefined;
  const address = URL.canParse(String(url), document.baseURI) ? new URL(String(url), document.baseURI).href : `${url}`;
  if (item_url) return [address];
  const id = readKey(data, 'id');
  return isText(id) ? [address, 'id', String(id)] : [address, 'at', ...cell.path.map(String)];
}

const drafts = new WeakMap<Saver, SyncDraft>();
/** For each saver, the drafts that wait for its word: its own, and those of its group. */
const waiting = new WeakMap<Saver, Set<SyncDraft>>();

class SyncDraft implements Subject {
  readonly cell: Cell;
  readonly days = DEFAULT_DAYS;
  readonly keeper: Keeper;
  readonly key: string;
  readonly #saver: Saver;
  readonly #node: NodeContext;
  /** Tells what is typed before the draft has been read, though it may be saved by then. */
  readonly #early: Edits;
  readonly #earlyOwner: Owner;
  #seen: { data: unknown; confirmed: unknown };

  constructor(saver: Saver, cell: Cell, node: NodeContext, name: string, key: string) {
    this.#saver = saver;
    this.#node = node;
    this.cell = cell.child('data');
    this.key = key;
    this.#earlyOwner = node.owner.own(new Owner(node.owner.group));
    this.#early = new Edits(this.cell, this.#earlyOwner, () => {}, 'draft');
    const { confirmed } = saver;
    this.#early.base = confirmed;
    this.#seen = { data: confirmed, confirmed };
    this.keeper = new Keeper(name, node, this);
    void this.keeper.read.then(() => this.#earlyOwner.dispose());
  }

  edits(): Edit[] {
    return editsBetween(this.#saver.confirmed, this.#saver.syncable.data);
  }

  restore(edits: Edit[]): boolean {
    if (this.#node.owner.disposed || !this.#saver.port.read()) return false;
    for (const edit of edits) {
      const [place, next] = [this.cell.at(edit.path), withEdit(edit, this.#early.base, this.cell.value)];
      if (!deepEqual(place.value, next)) this.#node.source.attempt(() => place.write(next));
    }
    // The server may have had them all along.
    this.keeper.touch();
    return true;
  }

  /** Looks whether there is an edit or a confirmation. */
  review(): void {
    const saver = this.#saver;
    const poster = saver.ties?.owner() ?? saver;
    for (const each of [saver, poster]) {
      const all = waiting.get(each) ?? new Set();
      waiting.set(each, all.add(this));
      each.onChange ??= () => queueMicrotask(() => all.forEach((draft) => draft.review()));
    }
    if (drafts.get(saver) !== this) return void waiting.get(poster)!.delete(this);
    const seen = this.#seen;
    const { data, confirmed } = (this.#seen = { data: saver.syncable.data, confirmed: saver.confirmed });
    if (data !== seen.data || confirmed !== seen.confirmed) this.keeper.touch(!poster.pending && !poster.busy);
  }
}

/** Keeps the draft of the record that a saver has. The node's owner ends when the record leaves; the draft goes on. */
export function keepUnconfirmed(saver: Saver, cell: Cell, node: NodeContext): void {
  const { scope, source, owner } = node;
  if (owner.disposed) return;
  watchPasswords(scope.runtime);
  const readParts = compileKey(source.at('draft'));
  let current: SyncDraft | undefined;
  owner.watch(
    () => {
      cell.get();
      const [syncable, parts] = [untrack(() => saver.port.read()), readParts(scope)];
      const record = syncable && identify(syncable, cell);
      return record && { name: parts && syncName(record, parts), key: String(parts) };
    },
    (found) => {
      if (found && found.name !== current?.keeper.name) {
        const last = drafts.get(saver);
        // The record has got an id or has moved, and its edits go along.
        if (last?.key === found.key && last.keeper.name !== found.name) last.keeper.withdraw();
        else last?.keeper.close();
        current = found.name ? new SyncDraft(saver, cell, node, found.name, found.key) : undefined;
        if (current) drafts.set(saver, current);
        else drafts.delete(saver);
      }
      current?.review();
    },
  );
}
