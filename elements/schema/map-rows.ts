// A key that is being typed may be blank, or that of another row, and a map can hold neither. So the rows of a map are a
// list of their own. An entry stays under its last good key meanwhile, and the value of a new row waits in that list.
import { deepEqual, isBlank, isRecord, readKey, type Fields } from '../../src/base/index.ts';
import { Store, type Cell } from '../../src/store/index.ts';
import { say } from '../../src/values/index.ts';
import { mountBefore, showBefore, type Block, type View } from '../../src/view/index.ts';
import type { Builder } from './builder.ts';
import { put, shortened } from './edits.ts';
import { withFacts } from './facts.ts';
import { MISSING, notAllowed, REPEATED, type Words } from './model/faults.ts';
import { looksEmpty, newItemOf } from './model/values.ts';
import { entriesView, KEY_VIEW } from './model/views.ts';
import { filledBy } from './parts.ts';
import { Slot } from './slot.ts';

interface Row {
  /** What its field holds. */
  readonly key: string;
  /** The key that the map has it under. */
  readonly id?: string;
  /** Its value, until it is in the map. */
  readonly value?: unknown;
}

class MapRows {
  readonly list = new Store({ rows: [] }).root.child('rows');
  readonly #slot: Slot;

  constructor(slot: Slot) {
    this.#slot = slot;
  }

  get #map(): Fields {
    return isRecord(this.#slot.cell.value) ? this.#slot.cell.value : {};
  }

  get #rows(): Row[] {
    return this.list.value as Row[];
  }

  /** Takes in the keys that others have added or removed. */
  follow(keys: string[]): void {
    const [wanted, known] = [new Set(keys), new Set(this.#rows.map(({ id }) => id))];
    const kept = this.#rows.filter(({ id }) => id === undefined || wanted.has(id));
    const rows = [...kept, ...keys.filter((key) => !known.has(key)).map((key) => ({ key, id: key }))];
    if (!deepEqual(rows, this.#rows)) this.list.store.reset({ rows });
  }

  /** Gives the map the keys that the user has written. */
  store(): void {
    const [slot, map] = [this.#slot, this.#map];
    const rows = this.#rows;
    const ids = rows.map(({ id }) => id);
    // Twice, since a row may be waiting for the key that a later one gives up.
    for (const [index, row] of [...rows.entries(), ...rows.entries()])
      if (isKey(row.key) && !ids.includes(row.key)) ids[index] = row.key;
    const valueOf = ({ id, value }: Row): unknown =>
      id === undefined ? (value ?? newItemOf(slot.shape)) : readKey(map, id);
    const entries = rows.flatMap((row, index) => (ids[index] === undefined ? [] : [[ids[index], valueOf(row)]]));
    const next = Object.fromEntries(entries) as Fields;
    ids.forEach((id, index) => this.list.item(index).child('id').write(id, 'replace', { silent: true }));
    if (deepEqual(next, map)) return;
    put(slot, next);
    shortened(slot);
  }

  faultOf({ key, id, value }: Row): Words | undefined {
    if (key === id) return undefined;
    if (!isBlank(key)) return isKey(key) ? REPEATED : notAllowed(key);
    return id === undefined && looksEmpty(this.#slot.shape.item, value) ? undefined : MISSING;
  }
}

const isKey = (text: string): boolean => text !== '' && text !== '__proto__';

export function showEntries(builder: Builder, anchor: ChildNode, block: Block): void {
  const slot = block.scope.inherited.slot!;
  const rows = new MapRows(slot);
  rows.list.store.observers.add(() => builder.node.attempt(() => rows.store()));
  block.watch(
    () => slot.cell.keys().filter((key) => typeof key === 'string'),
    (keys) => rows.follow(keys),
  );
  const row = filledBy((anchor, block) => {
    const { scope } = block;
    const own = scope.own;
    const key = own.child('key');
    const complaint = (): string | undefined => {
      const words = rows.faultOf(own.get() as Row);
      return words && say(scope, ...words);
    };
    const facts = {
      get label(): string {
        return say(scope, 'rj.key', 'Key');
      },
    };
    const forKey = withFacts(scope.enter(builder.nowhere), facts, builder.scope);
    const keeper = { cell: key, write: (text: unknown) => key.write(text), complaint };
    mountBefore(builder.compile(KEY_VIEW), forKey.provide({ keeper }), anchor, block);
    const place = (id: unknown): Cell => (id === undefined ? own.child('value') : slot.cell.child(id as string));
    const value = (cell: Cell): View =>
      filledBy((anchor, block) => block.own(builder.mount(new Slot(cell, slot.shape.item, slot), scope, anchor)));
    showBefore(() => value(place(own.child('id').get())), scope, anchor, block);
  });
  mountBefore(builder.compileAfresh(entriesView(row)), block.scope.enter(builder.nowhere, rows.list), anchor, block);
}
