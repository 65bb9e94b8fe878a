import { isRecord, isText } from '../../base/index.ts';
import { hyphenate } from './names.ts';

export const cssName = (name: string): string =>
  name.startsWith('--') ? name : hyphenate(name).replace(/^ms-/, '-ms-');

/** A number gets `px` unless its property takes a plain one, which the browser knows best. */
export function cssValue(name: string, value: unknown): string {
  if (typeof value === 'number') return CSS.supports(name, String(value)) ? String(value) : `${value}px`;
  return isText(value) ? String(value) : '';
}

/** Sets styles through the CSSOM, which a strict content security policy allows. Each side is a map or CSS text. */
export function patchStyle(style: CSSStyleDeclaration, before: unknown, after: unknown): void {
  if (!isRecord(after)) {
    style.cssText = typeof after === 'string' ? after : '';
    return;
  }
  const old = isRecord(before) ? before : {};
  if (typeof before === 'string') style.cssText = '';
  // A shorthand undoes its longhands, so all that follows a change is set again.
  let changed = false;
  for (const name in old) {
    if (name in after) continue;
    style.removeProperty(cssName(name));
    changed = true;
  }
  for (const name in after) {
    if (!(changed ||= after[name] !== old[name])) continue;
    const property = cssName(name);
    const [value = '', important] = cssValue(property, after[name]).split(/\s*!(important)\s*$/);
    // A value that the browser rejects would otherwise leave the old one in place.
    if (name in old) style.removeProperty(property);
    if (value) style.setProperty(property, value, important);
  }
}
