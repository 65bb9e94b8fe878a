import { deepEqual, isBlank, isContainer, toList } from '../../../src/base/index.ts';
import type { Cell } from '../../../src/store/index.ts';
import { asText } from '../../../src/view/index.ts';
import { toItem, type Item } from './search.ts';

/** The data holds values only. The items that they came from are kept by place, to outlast a field that is hidden. */
const known = new WeakMap<Cell, Item[]>();

/** A server may send back "2" for 2. */
export const sameValue = (a: unknown, b: unknown): boolean =>
  isContainer(a) || isContainer(b) ? deepEqual(a, b) : asText(a) === asText(b);

export const valuesIn = (data: unknown): unknown[] => toList(data).filter((value) => !isBlank(value));

/** The item to show for each value: one seen among the suggestions if there was one, else the bare value. */
export function chosenItems(cell: Cell, values: unknown[], suggestions: Item[]): Item[] {
  const candidates = [...suggestions, ...(known.get(cell) ?? [])];
  const items = values.map((value) => candidates.find((item) => sameValue(item.value, value)) ?? toItem(value));
  for (const item of items) remember(cell, item);
  return items;
}

export function remember(cell: Cell, item: Item): void {
  const items = known.get(cell) ?? [];
  if (!items.includes(item)) known.set(cell, [item, ...items.filter(({ value }) => !sameValue(value, item.value))]);
}
