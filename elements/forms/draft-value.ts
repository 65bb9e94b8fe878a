import { deepEqual, readPath, startsWith, toList, type Path } from '../../src/base/index.ts';
import { applyChange, type Cell } from '../../src/store/index.ts';
import type { NodeContext } from '../../src/view/index.ts';
import { standingEdit, writeEdit } from '../fields/reset.ts';
import { editsBetween, overlap, withEdit, type Edit } from './draft-edits.ts';
import { Keeper, type Subject } from './draft-keeper.ts';
import { earlyEdits } from './draft-marks.ts';
import { watchPasswords } from './draft-secrets.ts';
import { Edits } from './edits.ts';

/** The value at some moment, and what it would have been without the user. */
interface State {
  readonly base: unknown;
  readonly value: unknown;
}

/** Follows the user's edits of one value, through reloads of it and changes of its key. */
export class DraftedValue implements Subject {
  readonly cell: Cell;
  keeper?: Keeper;
  readonly #node: NodeContext;
  readonly #days: () => number;
  readonly #edits: Edits;
  /** As of the last write. */
  #latest: State;
  /** As of the end of the last batch. Within one, the value may be the next record's while the key is not yet. */
  #settled: State;
  /** The writes of this batch that were not the user's, each with the state that it met. */
  #intrusions: { met: State; path: Path }[] = [];
  /** Where the user last wrote in this batch. */
  #written?: Path;
  /** Edits that were put back, each with what it came to. While that stands, the edit is kept as it was made. */
  readonly #laid = new Map<Edit, unknown>();
  #laying = false;
  #editedHere = false;

  constructor(cell: Cell, node: NodeContext, name: () => string | undefined, days: () => number) {
    this.cell = cell;
    this.#node = node;
    this.#days = days;
    const { owner, scope } = node;
    watchPasswords(scope.runtime);
    this.#edits = new Edits(cell, owner, (byUser, _, path) => this.#hear(byUser, path), 'draft');
    this.#adoptEarlyEdits();
    this.#latest = this.#settled = this.#state;
    owner.watch(
      () => ({ name: name(), value: cell.get() }),
      ({ name }) => this.#settle(name),
    );
    owner.onDispose(() => {
      // One click may both edit and close. One that takes the whole record away is no edit of it.
      if (this.#written?.length && this.#intrusions.length === 0 && name() === this.keeper?.name) {
        this.#settled = this.#latest;
        this.keeper?.touch();
      }
      this.keeper?.close();
    });
  }

  get days(): number {
    return this.#days();
  }

  edits(): Edit[] {
    return this.#editsOf(this.#settled);
  }

  restore(edits: Edit[]): boolean {
    for (const edit of edits) this.#lay(edit);
    this.#latest = this.#settled = this.#state;
    return true;
  }

  /** Ends the draft. Whatever differs from `base` begins the next one. */
  end(base = this.cell.value): void {
    this.#startFrom(base);
    this.keeper?.erase();
    if (this.#edits.dirty && !this.#node.owner.disposed) this.keeper?.touch(true);
  }

  get #state(): State {
    return { base: this.#edits.base, value: this.cell.value };
  }

  /** What was typed before this code arrived is no part of the starting data. */
  #adoptEarlyEdits(): void {
    const start = this.cell.path;
    const places = earlyEdits.get(this.cell.store);
    places?.forEach((place) => {
      if (place.gone || !startsWith(place.path, start)) return;
      places.delete(place);
      const edit = standingEdit(place);
      if (edit) this.#rebase({ path: place.path.slice(start.length) }, edit.before);
    });
  }

  #hear(byUser: boolean, path: Path): void {
    if (!byUser) this.#intrusions.push({ met: this.#latest, path });
    else if (!this.#laying) this.#written = path;
    this.#latest = this.#state;
  }

  #settle(name: string | undefined): void {
    const [written, intruded] = [this.#written, this.#intrusions.length > 0];
    if (name !== this.keeper?.name) this.#rename(name);
    else {
      for (const { met, path } of this.#intrusions.splice(0)) this.#defend(met, path);
      this.#editedHere ||= Boolean(written);
      // A file cannot be stored as the page closes, so it does not wait.
      const isFile = written && toList(readPath(this.cell.value, written))[0] instanceof Blob;
      if (written || (intruded && this.#editedHere)) this.keeper?.touch(isFile);
    }
    this.#written = undefined;
    this.#latest = this.#settled = this.#state;
  }

  #rename(name: string | undefined): void {
    const [old, reloaded] = [this.#settled, this.#intrusions.length > 0];
    // What was typed while the key was missing belongs to the key that comes.
    const early = this.keeper ? [] : this.edits();
    this.keeper?.close();
    this.#startFrom(this.cell.value);
    for (const edit of early) {
      if (deepEqual(readPath(this.cell.value, edit.path), edit.value))
        this.#rebase(edit, readPath(old.base, edit.path));
      else if (reloaded) this.#lay(edit);
    }
    this.#editedHere = early.length > 0;
    this.keeper = name === undefined ? undefined : new Keeper(name, this.#node, this);
    if (this.#editedHere) this.keeper?.touch();
  }

  #startFrom(base: unknown): void {
    this.#edits.base = base;
    this.#laid.clear();
    this.#intrusions = [];
    this.#written = undefined;
    this.#editedHere = false;
    this.#latest = this.#settled = this.#state;
  }

  /** Puts back the edits that a loaded record took away. A reply about one value, such as a lookup, has the last word. */
  #defend(met: State, written: Path): void {
    for (const edit of this.#editsOf(met)) {
      const now = readPath(this.cell.value, edit.path);
      if (!startsWith(edit.path, written) || deepEqual(now, readPath(met.value, edit.path))) continue;
      if (this.#editedHere && written.length > 0 && written.length === edit.path.length) continue;
      this.#rebase(edit, now);
      this.#lay(edit);
    }
  }

  #lay(edit: Edit): void {
    const { base, value } = this.#state;
    const place = this.cell.at(edit.path);
    const [found, next] = [place.value, withEdit(edit, base, value)];
    const untouched = deepEqual(found, readPath(base, edit.path));
    this.#laying = true;
    // As a field would, so that a reset of the form takes it back.
    if (!deepEqual(found, next)) this.#node.source.attempt(() => writeEdit(place, next));
    this.#laying = false;
    if (!untouched) return;
    this.#laid.set(edit, next);
    // The list has not loaded, or has the edit already. Further edits must build on what it was.
    if (edit.before && (!Array.isArray(found) || deepEqual(found, next))) this.#rebase(edit, edit.before);
  }

  #rebase({ path }: Edit, value: unknown): void {
    this.#node.source.attempt(() => (this.#edits.base = applyChange(this.#edits.base, { path, value })));
  }

  #editsOf({ base, value }: State): Edit[] {
    const standing = new Map<string, Edit>();
    for (const [edit, result] of this.#laid) {
      if (deepEqual(readPath(value, edit.path), result)) standing.set(JSON.stringify(edit.path), edit);
    }
    const kept = [...standing.values()];
    return [...kept, ...editsBetween(base, value).filter(({ path }) => !kept.some((edit) => overlap(edit.path, path)))];
  }
}
