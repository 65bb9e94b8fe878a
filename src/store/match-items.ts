import { isRecord, readPath, type Path } from '../base/index.ts';

interface Holder {
  readonly value: unknown;
}

/**
 * Decides which of the known items each entry of a fresh list is: the same value, else the same key, else, for an item
 * that has no key, the same position. Those found are taken out of `known`, which is left with the ones that are gone.
 */
export function matchItems<T extends Holder>(
  known: (T | undefined)[],
  list: readonly unknown[],
  keyPath: Path,
): (T | undefined)[] {
  const keyOf = (value: unknown): unknown => (isRecord(value) ? (readPath(value, keyPath) ?? undefined) : undefined);
  const identify = (value: unknown): unknown => keyOf(value) ?? value;
  const matched = new Array<T | undefined>(list.length).fill(undefined);
  const take = (index: number, from: number): void => {
    matched[index] = known[from];
    known[from] = undefined;
  };
  if (list.length === 0) return matched;

  // Most items stay where they were, and settling those first keeps duplicates in their order.
  const displaced = new Map<unknown, number>();
  for (let index = known.length; index--;) {
    const holder = known[index];
    if (!holder) continue;
    const identity = identify(holder.value);
    if (index < list.length && identity === identify(list[index])) take(index, index);
    else displaced.set(identity, index);
  }
  if (displaced.size === 0) return matched;

  list.forEach((item, index) => {
    const from = matched[index] ? undefined : displaced.get(identify(item));
    if (from !== undefined) take(index, from);
  });
  known.forEach((holder, index) => {
    if (holder && index < list.length && !matched[index] && keyOf(holder.value) === undefined) take(index, index);
  });
  return matched;
}
