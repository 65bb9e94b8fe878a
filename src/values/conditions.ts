import { isText, readPath } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import type { Scope } from '../store/index.ts';
import { compileCounter } from './counter.ts';
import { isExpression } from './expression.ts';
import { OPERATORS } from './operators.ts';
import { splitPath } from './reference.ts';
import { compileValue, isDynamic, type Getter } from './value.ts';

export type Condition = (scope: Scope) => boolean;

const OPERATOR_NAMES = Object.keys(OPERATORS);

export const SUBJECTS = ['when', 'whenDataCountOf', 'whenFilterableData'];

const ALWAYS: Condition = () => true;

/** Compiles the condition keys of an action, a reaction, a transformer or a filter. Without any, it always holds. */
export function compileCondition(source: Source): Condition {
  if (source.has('andConditions')) {
    const all = source.at('andConditions').items().map(compileCondition);
    return (scope) => all.every((condition) => condition(scope));
  }
  if (source.has('orConditions')) {
    const any = source.at('orConditions').items().map(compileCondition);
    return (scope) => any.some((condition) => condition(scope));
  }
  const subject = compileSubject(source);
  if (!subject) return () => false;
  const name = OPERATOR_NAMES.find((operator) => source.has(operator));
  if (!name && isExpression(source.get('when'))) return (scope) => Boolean(subject(scope));
  // A subject and an operator come together, or not at all.
  if (!name === SUBJECTS.some((key) => source.has(key))) source.suspect('condition');
  if (!name) return ALWAYS;

  const holds = OPERATORS[name]!;
  const operand = compileValue(source.at(name));
  if (source.get('compareAsDates') && !name.endsWith('Empty')) {
    return (scope) => holds(toInstant(subject(scope)), toInstant(operand(scope)));
  }
  if (name === 'is' || name === 'isNot') {
    const equal = compileEquality(subject, operand);
    return name === 'is' ? equal : (scope) => !equal(scope);
  }
  return (scope) => holds(subject(scope), operand(scope));
}

function compileSubject(source: Source): Getter | undefined {
  if (source.has('when')) {
    // YAML reads a bare `~` as null.
    const when = source.get('when') === null ? source.standIn('~') : source.at('when');
    if (isDynamic(when.value)) return compileValue(when);
    when.suspect('subject', '"when" must be a reference.');
    return undefined;
  }
  if (source.has('whenDataCountOf')) {
    const pattern = source.at('whenDataCountOf');
    const count = compileCounter(pattern);
    const context = source.get('inContext');
    return (scope) => count(scope, String(pattern.value), context);
  }
  const filterable = source.get('whenFilterableData');
  if (!isText(filterable)) return () => undefined;
  const path = splitPath(String(filterable));
  return (scope) => readPath(scope.inherited.filterable, path);
}

function compileEquality(a: Getter, b: Getter): Condition {
  // YAML has no `undefined`, and reads that word as text.
  if (b.constant?.value === 'undefined') return (scope) => (a(scope) ?? 'undefined') === 'undefined';
  const [shared, own] = a.reference?.global ? [a, b] : [b, a];
  const reference = shared.reference;
  if (!reference?.global || own.reference?.global) return (scope) => a(scope) === b(scope);
  // Every row compares itself with the selection, and a new selection should wake only the two rows that it changes.
  return (scope) => {
    const value = own(scope);
    return scope.inherited.filter && reference.keys.length > 1
      ? shared(scope) === value
      : reference.locate(scope).is(value);
  };
}

function toInstant(value: unknown): number {
  return isText(value) || value instanceof Date ? new Date(value).getTime() : NaN;
}
