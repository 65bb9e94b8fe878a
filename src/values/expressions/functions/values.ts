import { deepEqual, isContainer } from '../../../base/index.ts';
import { hasMember } from '../../membership.ts';
import { toNumber, toText } from '../convert.ts';
import { defineFunction, type Functions } from './definition.ts';
import { itemsOf } from './lists.ts';

const STEPS_PER_UUID = 100;

/** Moves the decimal point in the text of a number: 1.005 * 100 is a little less than 100.5. */
function shift(number: number, places: number): number {
  const [digits, exponent = 0] = String(number).split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

function round(number: number, digits: number): number {
  const rounded = shift(Math.round(shift(Math.abs(number), digits)), -digits);
  return Number.isNaN(rounded) ? number : Math.sign(number) * rounded + 0;
}

/** `crypto.randomUUID` is missing on pages that come over plain HTTP. */
function uuid(): string {
  const random = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (mark, at: number) =>
    (mark === 'x' ? random[at]! % 16 : 8 + (random[at]! % 4)).toString(16),
  );
}

export const valueFunctions: Functions = {
  round: defineFunction({
    parameters: ['number', 'digits?'],
    description: 'Rounds to a number of decimals, none by default. A half goes away from zero.',
    run([number, digits], run) {
      run.spend(20);
      return round(toNumber(number), Math.trunc(toNumber(digits)));
    },
  }),
  abs: defineFunction({
    parameters: ['number'],
    description: 'A number without its sign.',
    run: ([number]) => Math.abs(toNumber(number)),
  }),
  ceil: defineFunction({
    parameters: ['number'],
    description: 'The nearest whole number that is not less.',
    run: ([number]) => Math.ceil(toNumber(number)) + 0,
  }),
  floor: defineFunction({
    parameters: ['number'],
    description: 'The nearest whole number that is not greater.',
    run: ([number]) => Math.floor(toNumber(number)) + 0,
  }),
  number: defineFunction({
    parameters: ['value'],
    description: 'A value as a number: 0 if it is empty or missing, and `NaN` if it is other text.',
    run: ([value]) => toNumber(value),
  }),
  concat: defineFunction({
    parameters: ['values?'],
    variadic: true,
    description: 'Joins any number of values as text, even if they are numbers.',
    run: (values) => values.map(toText).join(''),
  }),
  join: defineFunction({
    parameters: ['list', 'separator?'],
    description: 'The items of a list as one text, with a separator between them: a comma by default.',
    run([list, separator], run) {
      const [texts, between] = [itemsOf(run.weigh(list)).map(toText), toText(separator ?? ',')];
      run.spend(texts.length * between.length);
      return texts.join(between);
    },
  }),
  includes: defineFunction({
    parameters: ['whole', 'part'],
    description: 'Whether a list has an equal item, or a text has this piece in the same letter case.',
    run([whole, part], run) {
      if (!isContainer(whole)) return toText(whole).includes(toText(part));
      const items = itemsOf(whole);
      run.spend(items.length);
      return isContainer(part)
        ? items.some((item) => deepEqual(run.weigh(part), run.weigh(item)))
        : hasMember(whole, part);
    },
  }),
  startsWith: defineFunction({
    parameters: ['text', 'start'],
    description: 'Whether a text begins with this piece, in the same letter case.',
    run: ([text, start]) => toText(text).startsWith(toText(start)),
  }),
  split: defineFunction({
    parameters: ['text', 'separator?'],
    description: 'The pieces of a text between its separators: commas by default. An empty text has none.',
    run([text, separator], run) {
      const [whole, between] = [toText(text), toText(separator ?? ',')];
      return run.weigh(whole && between ? whole.split(between) : [...whole]);
    },
  }),
  replace: defineFunction({
    parameters: ['text', 'piece', 'replacement'],
    description: 'A text with every occurrence of a piece replaced. Both are plain text, not patterns.',
    run([text, piece, replacement], run) {
      const [whole, old, fresh] = [toText(text), toText(piece), toText(replacement)];
      const kept = old ? whole.split(old) : [whole];
      run.spend(kept.length + (kept.length - 1) * fresh.length);
      return kept.join(fresh);
    },
  }),
  lower: defineFunction({
    parameters: ['text'],
    description: 'A text in lower case.',
    run: ([text]) => toText(text).toLowerCase(),
  }),
  upper: defineFunction({
    parameters: ['text'],
    description: 'A text in upper case.',
    run: ([text]) => toText(text).toUpperCase(),
  }),
  trim: defineFunction({
    parameters: ['text'],
    description: 'A text without the white space at its ends.',
    run: ([text]) => toText(text).trim(),
  }),
  now: defineFunction({
    dependsOn: 'unshared',
    parameters: [],
    description: 'The current time, in milliseconds since 1970.',
    run: () => Date.now(),
  }),
  uuid: defineFunction({
    dependsOn: 'unshared',
    parameters: [],
    description: 'A new random identifier, such as for the `id` of a new row.',
    run(_, run) {
      run.spend(STEPS_PER_UUID);
      return uuid();
    },
  }),
};
