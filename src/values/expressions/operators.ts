import { compare, isObject, isWords, toNumber, toText } from './convert.ts';

type Operation = (a: unknown, b: unknown) => unknown;

const looselyEqual: Operation = (a, b) => (isObject(a) || isObject(b) ? a === b : a == b);

export const join: Operation = (a, b) => toText(a) + toText(b);

export const UNARY: Record<string, (value: unknown) => unknown> = {
  '!': (value) => !value,
  '-': (value) => -toNumber(value),
  '+': toNumber,
};

export const BINARY: Record<string, Operation> = {
  '+': (a, b) => (isWords(a) || isWords(b) ? join(a, b) : toNumber(a) + toNumber(b)),
  '-': (a, b) => toNumber(a) - toNumber(b),
  '*': (a, b) => toNumber(a) * toNumber(b),
  '/': (a, b) => toNumber(a) / toNumber(b),
  '%': (a, b) => toNumber(a) % toNumber(b),
  '**': (a, b) => toNumber(a) ** toNumber(b),
  '<': (a, b) => compare(a, b) < 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>': (a, b) => compare(a, b) > 0,
  '>=': (a, b) => compare(a, b) >= 0,
  '==': looselyEqual,
  '!=': (a, b) => !looselyEqual(a, b),
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
};

/** Each says whether its left side is the result, which leaves the right side unread. */
export const LOGICAL: Record<string, (left: unknown) => boolean> = {
  '&&': (left) => !left,
  '||': (left) => Boolean(left),
  '??': (left) => left != null,
};
