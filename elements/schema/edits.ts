// What the user's edits do to the data.
import { deepEqual, isBlank, isRecord } from '../../src/base/index.ts';
import type { Source } from '../../src/document/index.ts';
import { isUsers, type Cell, type Cleanup, type StoreWrite } from '../../src/store/index.ts';
import { meets } from './model/faults.ts';
import { Shape } from './model/shape.ts';
import { blankItem, complete, fits, looksEmpty } from './model/values.ts';
import type { Slot } from './slot.ts';

/** Writes the value of a slot, in an object or a tuple that is made if need be. */
export function put(slot: Slot, value: unknown, options?: Parameters<Cell['write']>[2]): void {
  const { parent, cell } = slot;
  if (parent?.shape.is('tuple')) return put(parent, withPosition(parent.cell.value, Number(cell.key), value), options);
  if (parent && !slot.isItem && !isRecord(parent.cell.value)) put(parent, {}, options);
  cell.write(value, 'replace', options);
}

/** A tuple ends with its last value, and has `null` in the gaps before that. */
function withPosition(tuple: unknown, position: number, value: unknown): unknown[] {
  const items: unknown[] = Array.isArray(tuple) ? [...(tuple as unknown[])] : [];
  items[position] = value;
  while (items.length > 0 && items.at(-1) === undefined) items.pop();
  return Array.from(items, (item) => item ?? null);
}

function empty(slot: Slot): void {
  const { member, shape, cell } = slot;
  if (member.required && shape.nullable) put(slot, null);
  else if (member.required && slot.isItem) put(slot, blankItem(shape));
  else if (member.required && shape.is('choices')) put(slot, []);
  else if (cell.value !== undefined) put(slot, undefined);
}

/** To untick a default says something, but only in a value that could be sent. */
function isEmptied({ member, cell: { value } }: Slot): boolean {
  return looksEmpty(member, value) && (looksEmpty(member, value, true) || !meets(member, complete(member, value)));
}

/** Takes away the outermost optional object around a slot that is empty now. A row and an opened level stay. */
function tidyAround(slot: Slot): void {
  let outermost: Slot | undefined;
  for (const outer of slot.ancestors) {
    if (!outer.parent || outer.folds || !isEmptied(outer)) break;
    if (outer.optional && outer.begun && outer.shape.is('object', 'tuple')) outermost = outer;
    if (outer.isItem) break;
  }
  if (outermost) empty(outermost);
}

/** A select stores `true` for the text "true", and checkboxes keep the values that they have no box for. */
function asChosen(shape: Shape, value: unknown): unknown {
  if (shape.is('choices') && Array.isArray(value))
    return value.filter((item) => fits(Shape.of(shape.item, item), item));
  const isSpelt = shape.is('choice') && value !== undefined && !fits(shape, value) && fits(shape, String(value));
  return isSpelt ? String(value) : value;
}

/** Stores what the field of a slot has made of an edit. */
export function edit(slot: Slot, entered: unknown): void {
  const value = asChosen(slot.shape, entered);
  const isEmpty = slot.shape.is('choice') ? value == null : isBlank(value) || deepEqual(value, []);
  if (isEmpty) empty(slot);
  else put(slot, value);
  tidyAround(slot);
}

/** The user has removed a row. A list may well be empty, so it goes only if its schema says otherwise. */
export function shortened(slot: Slot): void {
  const { member, shape, cell } = slot;
  const goes = looksEmpty(member, cell.value) && (shape.is('map') || !meets(member, cell.value));
  if (goes && slot.optional) empty(slot);
  tidyAround(slot);
}

/** A Repeater removes its rows itself. */
export function followRemovals(slot: Slot, node: Source): Cleanup {
  const { observers } = slot.cell.store;
  const observe = (write: StoreWrite): void => {
    if (write.mode !== 'remove' || !isUsers(write) || !slot.shape.is('list')) return;
    if (deepEqual(write.path.slice(0, -1).map(String), slot.cell.path.map(String))) node.attempt(() => shortened(slot));
  };
  observers.add(observe);
  return () => observers.delete(observe);
}
