import { isWords, toNumber } from './convert.ts';
import { localised } from './functions/intl.ts';
import type { Run } from './run.ts';

const collator = localised((locales) => new Intl.Collator(locales));

/** Compares two of `values` by their indexes: numbers first, then text in the alphabet of the nearest `lang`. */
export function comparing(values: unknown[], run: Run): (i: number, j: number) => number {
  const ranks = values.map((value) => (isWords(value) ? value : toNumber(value) || 0));
  const alphabet = ranks.some((rank) => typeof rank === 'string') ? collator(run).compare : undefined;
  return (i, j) => {
    const a = ranks[i]!;
    const b = ranks[j]!;
    if (typeof a === 'number') return typeof b === 'number' ? a - b : -1;
    return typeof b === 'number' ? 1 : alphabet!(a, b);
  };
}
