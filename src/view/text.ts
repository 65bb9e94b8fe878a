import type { Source } from '../document/source.ts';
import { isText } from '../store/data.ts';
import { checkText, compileValue, isDynamic } from '../values/value.ts';
import type { Cursor } from './blueprint.ts';

/** A value as a page shows it. An object or a list shows nothing, and is reported. */
export function toText(value: unknown, source: Source): string {
  if (isText(value)) return String(value);
  if (typeof value === 'object' && value !== null) {
    const what = typeof source.value === 'string' ? `"${source.value}"` : 'This value';
    const advice = Array.isArray(value)
      ? 'a list, where text belongs. Show it with a Switch or a Join.'
      : 'an object, where text belongs. Name one of its keys.';
    source.report('bad-value', `${what} is ${advice}`);
  }
  return '';
}

export function addText(source: Source, cursor: Cursor): void {
  const { blueprint, keys } = cursor;
  const dynamic = isDynamic(source.value);
  if (!dynamic && !isText(source.value)) return;
  const literal = dynamic ? '' : String(source.value);
  const index = blueprint.add(cursor, { create: (document) => document.createTextNode(literal) });
  const show = (nodes: ChildNode[], text: string, last: unknown): string =>
    text === last ? text : ((nodes[index] as Text).data = text);

  if (dynamic) {
    const read = compileValue(source);
    blueprint.bindings.push({ update: ({ nodes, scope }, last) => show(nodes, toText(read(scope), source), last) });
  } else {
    checkText(source);
    blueprint.overlay.add(keys, {
      update({ nodes, scope }, last = literal) {
        const own = scope.own.read(keys);
        return show(nodes, own && isText(own) ? String(own) : literal, last);
      },
    });
  }
}
