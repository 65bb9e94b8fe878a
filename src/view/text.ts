import { isText, type Path } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import { checkText, compileValue, constant, isDynamic, type Getter } from '../values/index.ts';
import type { Binding, Cursor } from './blueprint.ts';

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

/** A value as a page shows it. A list shows its items one after another. An object shows nothing, and is reported. */
export function toText(value: unknown, source: Source): string {
  if (isText(value)) return String(value);
  if (isObject(value)) {
    const items = [value].flat(Infinity);
    if (!items.some(isObject)) return items.filter(isText).join('');
    const what = typeof source.value === 'string' ? `"${source.value}"` : 'This value';
    const advice = Array.isArray(value)
      ? 'a list of objects, where text belongs. Show it with a Switch.'
      : 'an object, where text belongs. Name one of its keys.';
    source.report('bad-value', `${what} is ${advice}`);
  }
  return '';
}

/** Compiles a literal, a reference or an expression as the text to show. Own data at `keys` may replace a literal. */
export function compileText(source: Source, keys: Path): Getter<string> {
  if (isDynamic(source.value)) {
    const read = compileValue(source);
    return (scope) => toText(read(scope), source);
  }
  if (!isText(source.value)) return constant('');
  checkText(source);
  const literal = String(source.value);
  return (scope) => {
    const own = scope.own.read(keys);
    return own && isText(own) ? String(own) : literal;
  };
}

export function addText(source: Source, cursor: Cursor): void {
  const { blueprint, keys } = cursor;
  const dynamic = isDynamic(source.value);
  if (!dynamic && !isText(source.value)) return;
  const literal = dynamic ? '' : String(source.value);
  const index = blueprint.add(cursor, { create: (document) => document.createTextNode(literal) });
  const read = compileText(source, keys);
  const binding: Binding = {
    update({ nodes, scope }, last = literal) {
      const text = read(scope);
      return text === last ? text : ((nodes[index] as Text).data = text);
    },
  };
  if (dynamic) blueprint.bindings.push(binding);
  else blueprint.overlay.add(keys, binding);
}
