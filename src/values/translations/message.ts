import { IntlMessageFormat } from 'intl-messageformat';
import { isBlank, isContainer, readKey, toList, type Fields } from '../../base/index.ts';

/** A part of a parsed message, as far as it matters here. */
interface Part {
  type: number;
  value?: string;
  options?: Record<string, { value: Part[] }>;
}

const [LITERAL, ARGUMENT, DATE, TIME, SELECT, PLURAL, POUND] = [0, 1, 3, 4, 5, 6, 7];

export type Message = (values: unknown) => string;

const toText = (value: unknown): string =>
  toList(value)
    .filter((item) => item != null && !isContainer(item))
    .join(', ');

const toNumber = (value: unknown): number => (isBlank(value) || isContainer(value) ? NaN : Number(value) + 0);

function toTime(value: unknown): number {
  if (typeof value !== 'string' || /^-?\d{5,}$/.test(value)) return new Date(toNumber(value)).getTime();
  // A date without a time would be midnight in UTC, which in the west is the day before.
  return Date.parse(/^\d{4}(-\d\d){0,2}$/.test(value) ? `${`${value}-01-01`.slice(0, 10)}T00:00` : value);
}

/**
 * Compiles an ICU message, and throws if it is broken. The formatter throws on a value that is missing or of another
 * kind than it expects, so each use of a value gets an input of its own, which is converted for that use.
 */
export function compileMessage(text: string, locales: string[]): Message {
  if (!/[{}']/.test(text)) return () => text;
  const inputs: ((values: unknown) => string | number)[] = [];

  const adapt = (part: Part): Part => {
    const { type, value: name = '' } = part;
    if (type === LITERAL || type === POUND) return part;
    const input = (convert: (value: unknown) => string | number): string =>
      String(inputs.push((values) => convert(readKey(values, name))) - 1);
    const { options = {} } = part;
    for (const option of Object.values(options)) option.value = option.value.map(adapt);
    if (type === ARGUMENT) return { type, value: input(toText) };
    if (type === SELECT) {
      return { ...part, value: input((value) => (Object.hasOwn(options, toText(value)) ? toText(value) : 'other')) };
    }
    const convert = type === DATE || type === TIME ? toTime : toNumber;
    const without = type === PLURAL ? options.other!.value.filter((inner) => inner.type !== POUND) : [];
    return {
      type: SELECT,
      value: input((value) => (Number.isNaN(convert(value)) ? 'missing' : 'other')),
      options: { missing: { value: without }, other: { value: [{ ...part, value: input(convert) }] } },
    };
  };

  const parsed = new IntlMessageFormat(text, locales, undefined, { ignoreTag: true }).getAst();
  const format = new IntlMessageFormat((parsed as Part[]).map(adapt) as typeof parsed, locales);
  return (values) => {
    const given: Fields = Object.fromEntries(inputs.map((read, index) => [index, read(values)]));
    return String(format.format(given));
  };
}
