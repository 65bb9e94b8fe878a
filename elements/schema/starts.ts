// What a form stores before the user has done anything.
import { deepEqual, isContainer } from '../../src/base/index.ts';
import type { Source } from '../../src/document/index.ts';
import type { Owner } from '../../src/store/index.ts';
import { put } from './edits.ts';
import { defaultOf, leastOf } from './model/values.ts';
import type { Slot } from './slot.ts';

/** In a recursive schema, a default that opens one more level would be found again inside itself, without end. */
function defaultFor(slot: Slot): unknown {
  const value = defaultOf(slot.shape);
  const opens = isContainer(value) && !deepEqual(value, []);
  return opens && slot.ancestors.some(({ shape }) => defaultOf(shape) === value) ? undefined : value;
}

/** A value that its field cannot be without comes back whenever it is missing. Any other has its default only `atFirst`. */
function startOf(slot: Slot, atFirst: boolean): unknown {
  const least = leastOf(slot.member, slot.shape);
  if (slot.shape.is('constant')) return least;
  const given = atFirst || least !== undefined ? defaultFor(slot) : undefined;
  return given === undefined ? least : given;
}

/** Gives a slot its starting value, each time that it comes to be asked for. */
export function keepStarted(slot: Slot, node: Source, owner: Owner): void {
  // An item has got its default from the button that added it.
  let wasAsked = slot.isItem;
  owner.watch(
    () => {
      const atFirst = !wasAsked;
      const asked = slot.parent?.asks ?? true;
      wasAsked = asked || slot.isItem;
      if (!asked || slot.value !== undefined) return undefined;
      const value = startOf(slot, atFirst);
      // What another branch has left there would show in this field, unless that is a select.
      const isTaken = slot.cell.value !== undefined && !slot.shape.is('choice', 'forbidden');
      return value !== undefined || isTaken ? { value } : undefined;
    },
    (start) => void (start && node.attempt(() => put(slot, start.value, { silent: true }))),
  );
}
