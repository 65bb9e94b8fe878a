// Functions that make lists and maps, or make them of others.
import { isBlank, isContainer, isRecord, RjError } from '../../../base/index.ts';
import { toNumber } from '../convert.ts';
import { mistake } from '../mistakes.ts';
import type { Run } from '../run.ts';
import { defineFunction, type Functions } from './definition.ts';
import { itemsOf, picking } from './lists.ts';

const LONGEST_RANGE = 1_000_000;

const cut = <T>(items: T[], [start, end]: unknown[]): T[] =>
  items.slice(toNumber(start), isBlank(end) ? undefined : toNumber(end));

const sliced = picking((items, _, __, bounds) => cut([...items.keys()], bounds));
const reversed = picking((items) => [...items.keys()].reverse());

/** Lets a function of lists take a text too, as the list of its characters. */
function withText(ofList: typeof sliced): typeof sliced {
  const run = ([whole, ...rest]: unknown[], run: Run): unknown =>
    typeof whole === 'string'
      ? (ofList.run([[...whole], ...rest], run) as string[]).join('')
      : ofList.run([whole, ...rest], run);
  return {
    ...ofList,
    run,
    trace: (list, rest, at) =>
      typeof list.value === 'string' ? { value: run([list.value, ...rest], at) } : ofList.trace(list, rest, at),
  };
}

/** The same text for equal values, in whatever order their keys are. */
const fingerprint = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) =>
    isRecord(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

export const reshapeFunctions: Functions = {
  range: defineFunction({
    parameters: ['from', 'to'],
    description: 'The numbers from one to the other, both included. Empty if the second is less.',
    run([from, to], run) {
      const first = toNumber(from);
      const length = Math.max(Math.floor(toNumber(to) - first) + 1, 0) || 0;
      if (length > LONGEST_RANGE) throw new RjError('limit', `A range cannot have over ${LONGEST_RANGE} numbers.`);
      run.spend(length);
      return Array.from({ length }, (_, index) => first + index);
    },
  }),
  slice: defineFunction({
    description:
      'The part of a list or a text from `start` up to, but without, `end`. Both count from 0, or from the end if negative. In a Switch, each item keeps its place in the data.',
    ...withText(sliced),
    parameters: ['list', 'start', 'end?'],
  }),
  reverse: defineFunction({
    description: 'A list or a text from last to first. In a Switch, each item keeps its place in the data.',
    ...withText(reversed),
    parameters: ['list'],
  }),
  unique: defineFunction({
    description:
      'The first of all items that are equal, or for which the arrow gives the same. In a Switch, each keeps its place in the data.',
    ...picking((items, measure, run) => {
      const [plain, nested] = [new Set<unknown>(), new Set<unknown>()];
      return [...items.keys()].filter((index) => {
        const value = measure(items[index], index);
        const [seen, mark] = isContainer(value) ? [nested, fingerprint(run.weigh(value))] : [plain, value];
        return seen.size < seen.add(mark).size;
      });
    }),
  }),
  append: defineFunction({
    parameters: ['list'],
    variadic: true,
    description: 'The items of any number of lists, as one list.',
    run: (lists, run) => run.weigh(lists).flatMap(itemsOf),
  }),
  merge: defineFunction({
    parameters: ['map'],
    variadic: true,
    description: 'The keys of any number of maps, as one map. The last value of a key wins.',
    run(maps, run) {
      if (!maps.every((map) => isRecord(map) || isBlank(map) || map === false))
        throw mistake('merge(…) takes maps. For lists, use append(…).');
      return Object.fromEntries(run.weigh(maps).flatMap((map) => (isRecord(map) ? Object.entries(map) : [])));
    },
  }),
  keys: defineFunction({
    parameters: ['map'],
    description: 'The keys of a map, or the positions in a list.',
    run: ([map], run) => run.weigh(Array.isArray(map) ? [...map.keys()] : isRecord(map) ? Object.keys(map) : []),
  }),
};
