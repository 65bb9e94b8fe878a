import { isContainer, isRecord, readKey, readPath, type Key, type Path } from '../base/index.ts';
import { applyShift, type Change, type Shift, type WriteMode } from './edit.ts';
import { Effect } from './effect.ts';
import { matchItems } from './match-items.ts';
import { currentReader, Observable, untrack } from './signal.ts';
import type { Store, StoreWrite } from './store.ts';

const ID: Path = ['id'];

/** Whether a cell holds one given value. It leaves its table when nobody asks any more. */
class Match extends Observable {
  readonly #table: Map<unknown, Match>;
  readonly #candidate: unknown;

  constructor(table: Map<unknown, Match>, candidate: unknown) {
    super();
    this.#table = table.set(candidate, this);
    this.#candidate = candidate;
  }

  override idle(): void {
    if (this.#table.get(this.#candidate) === this) this.#table.delete(this.#candidate);
  }
}

/** What only the cell of an iterated list or map needs. */
interface Members {
  /** Changes when items come, go or move, and not when one is edited. */
  readonly order: Observable;
  keyPath: Path;
  items: (Cell | undefined)[];
  readonly entries: Map<string, Cell>;
}

/**
 * One place in the data. Cells form a tree that grows as places are asked for.
 *
 * A cell from `child()` stays at its key. A cell from `item()` follows its item through the list, which is how a row
 * keeps its DOM, and how a late reply finds the row that asked for it.
 */
export class Cell extends Observable {
  readonly store: Store;
  readonly parent: Cell | undefined;
  readonly isItem: boolean;
  key: Key;
  /** The current value. Reading it here subscribes to nothing. */
  value: unknown;
  #dropped = false;
  #children?: Map<string, Cell>;
  #members?: Members;
  #matches?: Map<unknown, Match>;

  constructor(store: Store, value: unknown, parent?: Cell, key: Key = '', isItem = false) {
    super();
    this.store = store;
    this.value = value;
    this.parent = parent;
    this.key = key;
    this.isItem = isItem;
  }

  /** The keys from the root. An effect that reads it runs again when items move. */
  get path(): Key[] {
    if (!this.parent) return [];
    if (this.isItem) this.store.moves.track();
    const path = this.parent.path;
    path.push(this.key);
    return path;
  }

  /** The place in the data that it stands for: itself, unless it is the parameters of a template. */
  get place(): Cell {
    return this;
  }

  /** True once this item, or one that holds it, has left its list. It keeps its last value and ignores writes. */
  get gone(): boolean {
    return this.#dropped || (this.parent?.gone ?? false);
  }

  /** The current value. The calling effect runs again when it changes. */
  get(): unknown {
    this.track();
    return this.value;
  }

  /** `at(keys).get()`, without making cells that would not pay for themselves. */
  read(keys: Path): unknown {
    const reader = currentReader();
    const whole = !reader || (this.isItem && reader instanceof Effect && reader.job.readsWholeItems);
    if (whole || keys.length === 0 || !isContainer(this.value)) return readPath(this.get(), keys);
    return this.at(keys).get();
  }

  /** `get() === candidate`, but the calling effect runs again only when the answer changes. */
  is(candidate: unknown): boolean {
    if (currentReader()) {
      const table = (this.#matches ??= new Map<unknown, Match>());
      (table.get(candidate) ?? new Match(table, candidate)).track();
    }
    return this.value === candidate;
  }

  at(keys: Path): Cell {
    return keys.reduce<Cell>((cell, key) => cell.child(key), this);
  }

  child(key: Key): Cell {
    const children = (this.#children ??= new Map<string, Cell>());
    let child = children.get(String(key));
    if (!child) children.set(String(key), (child = new Cell(this.store, readKey(this.value, key), this, key)));
    return child;
  }

  /** The keys of this list or map. `keyPath` says what identifies an item when a fresh list replaces this one. */
  keys(keyPath?: Path): Key[] {
    const members = this.#ownMembers();
    if (keyPath) members.keyPath = keyPath;
    members.order.track();
    const { value } = this;
    return Array.isArray(value) ? value.map((_, index) => index) : isRecord(value) ? Object.keys(value) : [];
  }

  /** The item that is now at one of `keys()`. */
  item(key: Key): Cell {
    const { items, entries } = this.#ownMembers();
    const known = typeof key === 'number' ? items[key] : entries.get(key);
    if (known) return known;
    const cell = new Cell(this.store, readKey(this.value, key), this, key, true);
    if (typeof key === 'number') items[key] = cell;
    else entries.set(key, cell);
    return cell;
  }

  write(value: unknown, mode: WriteMode = 'replace', options?: Pick<StoreWrite, 'local' | 'silent'>): void {
    if (!this.gone) this.store.write({ path: untrack(() => this.path), mode, value, ...options });
  }

  /** Takes the value that a change left here, and passes it on along the written branch only. For the store. */
  follow(value: unknown, change: Change, depth = 0): void {
    const key = change.path[depth];
    const old = this.value;
    if (key === undefined || !isContainer(old))
      return this.#refresh(value, key === undefined ? change.shift : undefined);
    const next = readKey(value, key);
    const sameKeys = Object.hasOwn(old, key) === Object.hasOwn(value as object, key);
    this.#assign(value);
    this.#children?.get(String(key))?.follow(next, change, depth + 1);
    const length = sameKeys ? undefined : this.#children?.get('length');
    if (length) length.#refresh(readKey(value, 'length'));
    const members = this.#members;
    if (!members) return;
    if (Array.isArray(old)) members.items[Number(key)]?.follow(next, change, depth + 1);
    else if (sameKeys) members.entries.get(String(key))?.follow(next, change, depth + 1);
    else this.#refreshEntries(members);
    if (!sameKeys) members.order.changed();
  }

  #ownMembers(): Members {
    return (this.#members ??= { order: new Observable(), keyPath: ID, items: [], entries: new Map() });
  }

  #assign(value: unknown): void {
    this.#matches?.get(this.value)?.changed();
    this.#matches?.get(value)?.changed();
    this.value = value;
    this.changed();
  }

  #refresh(value: unknown, shift?: Shift): void {
    if (Object.is(value, this.value)) return;
    this.#assign(value);
    this.#children?.forEach((child) => child.#refresh(readKey(value, child.key)));
    const members = this.#members;
    if (!members) return;
    this.#refreshItems(members, shift);
    this.#refreshEntries(members);
    members.order.changed();
  }

  #refreshItems(members: Members, shift?: Shift): void {
    const list = Array.isArray(this.value) ? this.value : [];
    let left = members.items;
    if (shift) {
      left = shift.to === undefined ? [left[shift.from]] : [];
      // A paged list has cells for some items only, and `splice` would stop at the last of them.
      members.items.length = Math.max(members.items.length, list.length);
      applyShift(members.items, shift);
    } else {
      members.items = matchItems(left, list, members.keyPath);
    }
    for (const cell of left) if (cell) cell.#dropped = true;
    let moved = false;
    members.items.forEach((cell, index) => {
      if (!cell) return;
      moved ||= cell.key !== index;
      cell.key = index;
      if (!shift) cell.#refresh(list[index]);
    });
    if (moved) this.store.moves.changed();
  }

  #refreshEntries({ entries }: Members): void {
    for (const [key, cell] of entries) {
      if (isRecord(this.value) && Object.hasOwn(this.value, key)) cell.#refresh(this.value[key]);
      else cell.#dropped = entries.delete(key);
    }
  }
}
