import { isContainer, type Fields, type Path } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import type { Cell, Scope } from '../store/index.ts';
import { expressions, isExpression } from './expression.ts';
import type { Items } from './items.ts';
import { compilePlaceholder, isPlaceholder } from './placeholders.ts';
import { isReference, Reference } from './reference.ts';
import { translations } from './translate.ts';

/** Something that the document wrote, compiled: it gives the value for a view, and an effect follows what it reads. */
export interface Getter<T = unknown> {
  (scope: Scope): T;
  /** Set when the value never changes, and needs no scope. */
  constant?: { value: T };
  /** Set when the value is one reference. */
  reference?: Reference;
  /** For a list worked out from stored ones: the cells of its items, if they all have one. */
  items?: (scope: Scope, keyPath: Path) => Items | undefined;
}

export function constant<T>(value: T): Getter<T> {
  const getter: Getter<T> = () => value;
  getter.constant = { value };
  return getter;
}

/** True for what stands for a value from the data: a reference, an expression or a message. */
export const isDynamic = (value: unknown): boolean => isReference(value) || isExpression(value);

/** A reference inside a longer text, with more after it or without its dot, or a placeholder that is not one. */
const LIKE_A_REFERENCE = /[^~]~~?[.>]|^~~?([a-z]|\..*[ [])|<reactive-json:(not|ev)/i;

/** Has a text looked at if it may be a reference that went wrong. */
export function checkText(source: Source): void {
  const { value } = source;
  if (typeof value === 'string' && LIKE_A_REFERENCE.test(value)) source.suspect('text');
}

/** Compiles references, expressions and placeholders at any depth. What they give is never looked into again. */
export function compileValue(source: Source): Getter {
  const { value } = source;
  if (isPlaceholder(value)) return compilePlaceholder(value);
  checkText(source);
  if (isReference(value)) {
    const reference = new Reference(value);
    return Object.assign((scope: Scope) => reference.read(scope), { reference });
  }
  if (isExpression(value))
    return source.has('$expr') ? expressions.code.compile(source.at('$expr')) : translations.code.compile(source);
  if (!isContainer(value)) return constant(value);
  const children = source.children();
  const getters = children.map(compileValue);
  if (getters.every((getter) => getter.constant)) return constant(value);
  if (Array.isArray(value)) return (scope) => getters.map((getter) => getter(scope));
  return (scope) => {
    const fields: Fields = {};
    getters.forEach((getter, index) => {
      const result = getter(scope);
      if (result !== undefined) fields[children[index]!.key!] = result;
    });
    return fields;
  };
}

/** Compiles a write target. A bare `~`, which YAML reads as null, is the current template. */
export function compileLocation(source: Source): Getter<Cell | undefined> {
  const text = source.value === null ? '~' : source.value;
  if (typeof text === 'string' && text !== '') {
    checkText(source);
    const reference = new Reference(text);
    return Object.assign((scope: Scope) => reference.locate(scope), { reference });
  }
  if (text !== undefined) source.report('bad-path', `"${source.key}" must be a location, such as "~~.user.name".`);
  return constant(undefined);
}
