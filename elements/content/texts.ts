// The elements that are only text, as one chunk.
export { Count } from './count.ts';
export { FormatNumeral } from './format-numeral.ts';
export { Join } from './join.ts';
