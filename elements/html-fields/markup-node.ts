import { isRecord, toList, toProblem, type Fields, type Report } from '../../src/base/index.ts';
import { isLongInteger, parseJson } from '../../src/document/index.ts';
import { isReference } from '../../src/values/index.ts';
import { hyphenate, type Prop, type Props } from '../../src/view/index.ts';

// These mean nothing on the element itself, and go to its control.
const SWITCHES = /^(required|disabled|readonly|multiple|autofocus)$/;
const TEXTS =
  /^(name|type|form|min|max|step|pattern|(min|max)length|size|cols|wrap|list|accept|capture|autocomplete|inputmode|enterkeyhint|aria-.+)$/;

/** The node of a document that says what an element's attributes and properties say, unless it names no data. */
export function nodeOf(element: Element, props: Props, properties: Fields, report: Report): Fields | undefined {
  const node: Fields = {};
  const control: Fields = {};
  const take = (name: string, value: unknown): void => {
    try {
      node[name] = typeof value === 'string' ? parse(value, props[name]!) : value;
    } catch (error) {
      const message = `"${hyphenate(name)}" must be JSON or a reference: ${toProblem(error).message}`;
      report({ code: 'bad-value', message });
    }
  };
  for (const { name: attribute, value: text } of element.attributes) {
    // A template engine may keep the camel case, which HTML turns to lower case.
    const name = Object.keys(props).find((each) => [hyphenate(each), each.toLowerCase()].includes(attribute));
    if (name) take(name, text);
    else if (SWITCHES.test(attribute)) control[attribute] = parseSwitch(text);
    else if (TEXTS.test(attribute)) control[attribute] = text;
  }
  for (const name in properties) if (properties[name] !== undefined) take(name, properties[name]);
  if (!props.dataLocation) return node;

  const { inputAttributes = {} } = node;
  if (isRecord(inputAttributes)) node.inputAttributes = { ...control, ...inputAttributes };
  node.dataLocation ||= element.getAttribute('name');
  if (node.dataLocation) return node;
  // One with children and no attributes is a copy of a field that a document made.
  if (element.hasAttributes() || !element.firstElementChild)
    report({ code: 'bad-path', message: 'Say where its value is, as in data-location="~~.name".' });
  return undefined;
}

/** Holds the `<option>` children that made way for the control, so that a copy of the element has them too. */
const OPTIONS = 'data-rj-options';

/** The choices that an element lists as `<option>` children, or once did. */
export function optionsIn(element: Element): Fields[] {
  const options = element.querySelectorAll<HTMLOptionElement>(':scope > option');
  const kept = [...new URLSearchParams(element.getAttribute(OPTIONS) ?? '')];
  const pairs = options[0] ? [...options].map(({ value, label }) => [value, label]) : kept;
  return pairs.map(([value, label]) => ({ label, value }));
}

export function keepOptions(element: Element, options: Fields[]): void {
  const text = String(new URLSearchParams(options.map(({ value, label }) => [value, label] as string[])));
  if (text && text !== element.getAttribute(OPTIONS)) element.setAttribute(OPTIONS, text);
}

/** A framework writes out `false` on an element that it does not know. */
const parseSwitch = (text: string): unknown => (isReference(text) ? text : text !== 'false');

function parse(text: string, { type, kind }: Prop): unknown {
  const types = toList(type);
  const isNumber = text.trim() !== '' && !isNaN(Number(text));
  if (types.includes('boolean')) return parseSwitch(text);
  if (isReference(text) || kind === 'view' || kind === 'location') return text;
  if (types.includes('number') && isNumber) return isLongInteger(text) ? text : Number(text);
  const structured = types.includes('array') || types.includes('object') || /^(attributes|list|map|shape)$/.test(kind);
  if (structured) return parseJson(text);
  try {
    return /^\s*[[{]/.test(text) && !types.includes('string') ? parseJson(text) : text;
  } catch {
    return text;
  }
}
