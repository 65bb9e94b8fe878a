import { deepEqual } from '../../src/base/index.ts';
import type { Cell } from '../../src/store/index.ts';

interface Writer {
  write(value: unknown): void;
}

/** For each place: its value before the user's latest run of edits, and what that run left there. */
const edits = new WeakMap<Cell, { before: unknown; after?: unknown }>();

/** The user's edits, unless something else has written there since. */
export function standingEdit(cell: Cell): { before: unknown; after?: unknown } | undefined {
  const edit = edits.get(cell);
  return edit && deepEqual(edit.after, cell.value) ? edit : undefined;
}

/** Writes what the user entered, in a way that `undoEdits` can take back. */
export function writeEdit(cell: Cell, value: unknown, writer: Writer = cell): void {
  const edit = { before: (standingEdit(cell) ?? { before: cell.value }).before, after: value };
  edits.set(cell, edit);
  writer.write(value);
  // What the field's reactions make of the value belongs to the edit.
  queueMicrotask(() => (edit.after = cell.value));
}

export function undoEdits(cell: Cell, writer: Writer = cell): void {
  const edit = standingEdit(cell);
  if (edit) writer.write(edit.before);
}
