import { isText } from '../../src/base/index.ts';
import { defineElement, value } from '../../src/view/index.ts';

const ROMAN = { M: 1000, CM: 900, D: 500, CD: 400, C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 };

/** Each further thousand is one more `M`, so a larger number stays in digits. */
const LARGEST_ROMAN = 99_999;

function roman(number: number): string {
  if (number > LARGEST_ROMAN) return String(number);
  let text = '';
  for (const [letters, worth] of Object.entries(ROMAN)) {
    text += letters.repeat(Math.floor(number / worth));
    number %= worth;
  }
  return text;
}

const latin = (number: number): string =>
  number < 1 ? '' : latin(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26));

export const FormatNumeral = defineElement({
  description: 'Shows a whole number from 1 up in Roman numerals or in letters.',
  props: {
    content: value('The number.', { required: true }),
    format: value('How to write it. With any other, it is shown as it is.', {
      oneOf: ['roman-upper', 'roman-lower', 'latin-upper', 'latin-lower'],
    }),
  },
  text({ content, format }) {
    const [, system, letterCase] = /^(roman|latin)-(upper|lower)$/.exec(isText(format) ? String(format) : '') ?? [];
    if (!system) return content;
    const number = isText(content) ? Number(content) : NaN;
    if (!Number.isSafeInteger(number) || number < 1) return '';
    const text = system === 'roman' ? roman(number) : latin(number);
    return letterCase === 'lower' ? text.toLowerCase() : text;
  },
});
