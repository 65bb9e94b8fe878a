/** Sixteen digits that begin neither a text nor a fraction. Most texts have none, and are read once. */
const LONG_DIGITS = /\d{16}(?<![\d."]\d{16})/;
const TEXT_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** True for an integer that would come out of a double with other digits, as a 64-bit id does. */
export const isLongInteger = (text: string): boolean => /^-?[1-9]\d{15,}$/.test(text) && String(+text) !== text;

/** `JSON.parse`, but a long integer keeps its digits, as text. */
export function parseJson(text: string): unknown {
  // First as it is: quotes would move the place of a fault, or mend one.
  const value: unknown = JSON.parse(text);
  if (!LONG_DIGITS.test(text)) return value;
  return JSON.parse(text.replace(TEXT_OR_NUMBER, (token) => (isLongInteger(token) ? `"${token}"` : token)));
}
