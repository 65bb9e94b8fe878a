import { isRecord, isText } from '../../base/index.ts';
import type { Source } from '../../document/index.ts';
import { attributeRefusal } from '../safety.ts';
import { SVG } from '../tag-names.ts';
import { followData, isControl, isSelect } from './controls.ts';
import { domName, type Attributes } from './names.ts';
import { patchStyle } from './style.ts';

/** Their presence is what counts, so any falsy value turns them off. */
const BOOLEAN =
  /^(allowfullscreen|async|autofocus|autoplay|checked|controls|default|disabled|formnovalidate|hidden|inert|ismap|loop|multiple|muted|novalidate|open|playsinline|readonly|required|reversed|selected)$/;
const SPELLS_OUT_BOOLEANS = /^(aria-|data-|(draggable|spellcheck|contenteditable|value)$)/;

/** Takes an element from one set of attributes to another. Every attribute of a document reaches the DOM through here. */
export function patchAttributes(element: Element, before: Attributes, after: Attributes, source: Source): void {
  const control = isControl(element.localName);
  const state = (name: string): boolean => control && (name === 'value' || name === 'checked');
  for (const name in before) {
    if (!(name in after) && !state(name)) setAttribute(element, name, before[name], undefined, source);
  }
  for (const name in after) {
    if (after[name] !== before[name] && !state(name)) setAttribute(element, name, before[name], after[name], source);
  }
  // Last, because the value that a control accepts depends on its type and its bounds.
  if (control) followData(element, before, after, source);
}

function setAttribute(element: Element, written: string, old: unknown, value: unknown, source: Source): void {
  // The commonest three take any text, and mean the same on all tags.
  if (typeof value === 'string' && (written === 'type' || written === 'htmlFor' || written === 'className')) {
    return element.setAttribute(domName(written, false), value);
  }
  const name = domName(written, element.namespaceURI === SVG);
  if (name === 'style') return patchStyle(styleOf(element), old, value);
  if (written === 'defaultValue' && element.localName !== 'input') return setDefaultValue(element, value);
  const text = toAttributeText(name, value);
  const shown = value != null && value !== false;
  const refusal = shown && attributeRefusal(element.localName, name, typeof value === 'object' ? text : value);
  const place = (): Source => (source.has(written) ? source.at(written) : source);
  if (refusal) place().report('unsafe', `The attribute "${written}" was not set: ${refusal}.`);
  else if (isRecord(value)) place().report('bad-value', `The attribute "${written}" is an object, where text belongs.`);
  try {
    if (refusal || text === undefined) element.removeAttribute(name);
    else element.setAttribute(name, text);
  } catch {
    place().report('bad-value', `The browser does not accept the attribute "${written}" here.`);
  }
  if (name === 'muted') (element as HTMLMediaElement).muted = Boolean(value);
  // The browser honours it once for each page, and a view may appear at any time.
  if (name === 'autofocus' && value && !old) queueMicrotask(() => (element as HTMLElement).focus());
}

/** In a form, `style` may be the name of a control. */
const styleOf = (element: Element): CSSStyleDeclaration =>
  Reflect.get(Object.getPrototypeOf(element) as HTMLElement, 'style', element);

function toAttributeText(name: string, value: unknown): string | undefined {
  if (BOOLEAN.test(name) && !value) return undefined;
  if (typeof value === 'boolean') return SPELLS_OUT_BOOLEANS.test(name) ? String(value) : value ? '' : undefined;
  if (Array.isArray(value))
    return value
      .flat()
      .filter(isText)
      .join(name === 'class' ? ' ' : ',');
  return isText(value) ? String(value) : undefined;
}

/** A textarea and a select have no attribute for it. */
function setDefaultValue(element: Element, value: unknown): void {
  const text = isText(value) ? String(value) : '';
  if (element.localName === 'textarea') (element as HTMLTextAreaElement).defaultValue = text;
  if (!isSelect(element)) return;
  queueMicrotask(() => {
    for (const option of element.options) option.defaultSelected = option.value === text;
  });
}
