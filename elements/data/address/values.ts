// How a value of the data is spelt in the address. A parameter is a list of texts, since it may be repeated.
import { deepEqual, isBlank, isContainer, RjError } from '../../../src/base/index.ts';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Gives `undefined` if the text does not fit the type of `model`. */
function parse(text: string, model: unknown): unknown {
  if (typeof model === 'number') return DECIMAL.test(text) && Number.isFinite(+text) ? +text : undefined;
  if (typeof model === 'boolean') return text === 'true' ? true : text === 'false' ? false : undefined;
  return text;
}

/** The value that a parameter stands for, in the type of `start`. */
export function toValue(texts: string[], start: unknown): unknown {
  if (texts.length === 0) return start;
  if (!Array.isArray(start)) return parse(texts[0]!, start) ?? start;
  if (texts.length === 1 && texts[0] === '') return [];
  const items = texts.map((text) => parse(text, start[0]));
  return items.includes(undefined) ? start : items;
}

function spell(value: unknown): string[] {
  const texts = [value].flat().map((item) => {
    if (isContainer(item))
      throw new RjError('bad-value', 'Only text, numbers, booleans and lists of them fit in the address.');
    return String(item ?? '');
  });
  // An emptied list needs a spelling, because a missing parameter means the starting value.
  return texts.length > 0 ? texts : [''];
}

/** Whether a parameter says just this value. */
export const spells = (texts: string[], value: unknown): boolean =>
  ![value].flat().some(isContainer) && deepEqual(texts, spell(value));

/** The parameter for a value. It has no texts if leaving it out comes to the same, as for a number typed as text. */
export function toTexts(value: unknown, start: unknown): string[] {
  const texts = spell(typeof start === 'boolean' && isBlank(value) ? false : value);
  return deepEqual(spell(toValue(texts, start)), spell(start)) ? [] : texts;
}
