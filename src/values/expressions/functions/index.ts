import { dayFunctions } from './days.ts';
import type { Functions } from './definition.ts';
import { formatFunctions } from './format.ts';
import { listFunctions } from './lists.ts';
import { reshapeFunctions } from './reshape.ts';
import { valueFunctions } from './values.ts';

/** Every built-in function, by name. */
export const FUNCTIONS: Functions = {
  ...listFunctions,
  ...reshapeFunctions,
  ...valueFunctions,
  ...dayFunctions,
  ...formatFunctions,
};
