import { isContainer, isText } from '../base/index.ts';
import { hasMember } from './membership.ts';

export type Operator = (subject: unknown, operand: unknown) => boolean;

const isEmpty = (value: unknown): boolean =>
  !value || (Array.isArray(value) ? value.length === 0 : isContainer(value) && Object.keys(value).length === 0);

function contains(whole: unknown, part: unknown): boolean {
  if (isContainer(whole)) return hasMember(whole, part);
  return isText(whole) && isText(part) && String(whole).toLowerCase().includes(String(part).toLowerCase());
}

/** JavaScript's comparison, short of turning an object into text, which data with a `toString` key would break. */
const ordered =
  (compare: (a: number, b: number) => boolean): Operator =>
  (a, b) =>
    !isContainer(a) && !isContainer(b) && compare(a as number, b as number);

/** In order of precedence: the first that a condition has decides it. */
export const OPERATORS: Record<string, Operator> = {
  isEmpty: (subject, operand) => isEmpty(subject) !== (operand === 'not'),
  isNotEmpty: (subject) => !isEmpty(subject),
  isNot: (subject, operand) => subject !== operand,
  is: (subject, operand) => subject === operand,
  containsNot: (subject, operand) => !contains(subject, operand),
  contains,
  containedByNot: (subject, operand) => !contains(operand, subject),
  containedBy: (subject, operand) => contains(operand, subject),
  '>': ordered((a, b) => a > b),
  '>=': ordered((a, b) => a >= b),
  '<': ordered((a, b) => a < b),
  '<=': ordered((a, b) => a <= b),
  isArray: (subject, operand) => Array.isArray(subject) !== (operand === false),
};
