import { isBlank, isRecord, type Key } from '../../../base/index.ts';
import { compare, isWords, toNumber } from '../convert.ts';
import { comparing } from '../order.ts';
import type { Run, Traced } from '../run.ts';
import { defineFunction, type ExpressionFunction, type Functions } from './definition.ts';
import { LANGUAGE } from './intl.ts';

type Arrow = (item: unknown, key: Key) => unknown;
/** What the arrow gives for the item at an index. Without an arrow, the item. */
type Measure = (item: unknown, index: number) => unknown;
type Behaviour = Omit<ExpressionFunction, 'description'>;

/** A map counts as its values, nothing as an empty list, and any other value as a list of one. */
export function itemsOf(list: unknown): unknown[] {
  return Array.isArray(list) ? list : isRecord(list) ? Object.values(list) : isBlank(list) ? [] : [list];
}

function overList(reduce: (items: unknown[], measure: Measure, run: Run) => unknown): Behaviour {
  return {
    parameters: ['list', 'arrow?'],
    run([list, arrow = (item: unknown): unknown => item], run) {
      const items = itemsOf(list);
      const keys = isRecord(list) ? Object.keys(list) : undefined;
      run.spend(items.length * (keys ? 10 : 1));
      return reduce(items, (item, index) => run.take((arrow as Arrow)(item, keys?.[index] ?? index)), run);
    },
  };
}

/** A function that gives some items of its list, which `pick` names by their indexes. */
export function picking(
  pick: (items: unknown[], measure: Measure, run: Run, rest: unknown[]) => number[],
): Required<Pick<Behaviour, 'parameters' | 'run' | 'trace'>> {
  const trace = ({ value, cell, keys }: Traced, rest: unknown[], run: Run): Traced => {
    const picked = overList((...args) => pick(...args, rest)).run([value, ...rest], run) as number[];
    const items = itemsOf(value);
    const result = picked.map((index) => items[index]);
    // Under a DataFilter, an index in the value is not the key in the data.
    const stored = cell && (keys ?? run.scope.keys(cell));
    if (stored?.length !== items.length) return { value: result };
    return { value: result, cell, keys: picked.map((index) => stored[index]!) };
  };
  return { parameters: ['list', 'arrow?'], run: ([value, ...rest], run) => trace({ value }, rest, run).value, trace };
}

/** `min` and `max` also take their values one by one, as JavaScript's do. */
function extreme(sign: number): Behaviour {
  const ofList = overList((items, measure) => {
    if (items.length === 0) return undefined;
    const best = items.map(measure).reduce((a, b) => (compare(b, a) * sign > 0 ? b : a));
    return isWords(best) ? best : toNumber(best);
  });
  return {
    ...ofList,
    variadic: true,
    run: (args, run) => ofList.run(args.length > 1 && typeof args[1] !== 'function' ? [args] : args, run),
  };
}

const sum = (items: unknown[], measure: Measure): number =>
  items.reduce<number>((total, item, index) => total + toNumber(measure(item, index)), 0);

function indexesWhere(items: unknown[], measure: Measure): number[] {
  return [...items.keys()].filter((index) => measure(items[index], index));
}

function sortedIndexes(items: unknown[], measure: Measure, run: Run): number[] {
  const order = comparing(items.map(measure), run);
  return [...items.keys()].sort((i, j) => {
    run.spend(1);
    return order(i, j);
  });
}

const first = picking((items, measure) => [items.findIndex(measure)].filter((index) => index >= 0));

export const listFunctions: Functions = {
  sum: defineFunction({
    description: 'The total of the items, or of what the arrow gives for each.',
    ...overList(sum),
  }),
  avg: defineFunction({
    description: 'The mean of the items, or of what the arrow gives for each. Nothing for an empty list.',
    ...overList((items, measure) => (items.length > 0 ? sum(items, measure) / items.length : undefined)),
  }),
  min: defineFunction({
    description: 'The least of the items, or of what the arrow gives for each. Also `min(a, b, …)`.',
    ...extreme(-1),
  }),
  max: defineFunction({
    description: 'The greatest of the items, or of what the arrow gives for each. Also `max(a, b, …)`.',
    ...extreme(1),
  }),
  count: defineFunction({
    description: 'The number of items, or of those for which the arrow holds.',
    parameters: ['list', 'arrow?'],
    run: ([list, arrow = () => true], run) => (overList(indexesWhere).run([list, arrow], run) as number[]).length,
  }),
  map: defineFunction({
    description: 'A list of what the arrow gives for each item.',
    ...overList((items, measure, run) => run.weigh(items.map(measure))),
  }),
  filter: defineFunction({
    description: 'The items for which the arrow holds. In a Switch, each keeps its place in the data.',
    ...picking(indexesWhere),
  }),
  find: defineFunction({
    description: 'The first item for which the arrow holds.',
    ...overList((items, measure) => items.find(measure)),
    trace(list, rest, run) {
      const { value, cell, keys: [key] = [] } = first.trace(list, rest, run);
      return { value: itemsOf(value)[0], cell: key === undefined ? undefined : cell?.item(key) };
    },
  }),
  some: defineFunction({
    description: 'Whether the arrow holds for at least one item.',
    ...overList((items, measure) => items.some(measure)),
  }),
  every: defineFunction({
    description: 'Whether the arrow holds for all the items.',
    ...overList((items, measure) => items.every(measure)),
  }),
  sortBy: defineFunction({
    description:
      'The items in rising order of what the arrow gives: numbers, then text in the alphabet of the nearest `lang`. In a Switch, each keeps its place in the data.',
    ...picking(sortedIndexes),
    dependsOn: LANGUAGE,
  }),
};
