import { Count } from './count.ts';
import { FormatNumeral } from './format-numeral.ts';
import { Join } from './join.ts';

export const content = {
  Count,
  FormatNumeral,
  Join,
};
