import type { Prop, Props } from '../plugins/props.ts';
import { toProblem, type Report } from '../problems.ts';
import { isRecord, toList, type Fields } from '../store/data.ts';
import { isReference } from '../values/reference.ts';
import { hyphenate } from './attributes/names.ts';

/** These mean nothing on the element itself, and go to its control. */
const FOR_THE_CONTROL =
  /^(name|type|form|required|disabled|readonly|multiple|min|max|step|pattern|(min|max)length|size|cols|wrap|list|accept|capture|auto(complete|focus)|inputmode|enterkeyhint|aria-.+)$/;

/** The node of a document that says what an element's attributes and properties say, unless it names no data. */
export function nodeOf(element: Element, props: Props, properties: Fields, report: Report): Fields | undefined {
  const node: Fields = {};
  const control: Fields = {};
  for (const { name: attribute, value: text } of element.attributes) {
    // A template engine may keep the camel case, which HTML turns to lower case.
    const name = Object.keys(props).find((each) => [hyphenate(each), each.toLowerCase()].includes(attribute));
    try {
      if (name) node[name] = parse(text, props[name]!);
      else if (FOR_THE_CONTROL.test(attribute)) control[attribute] = text || true;
    } catch (error) {
      report({ code: 'bad-value', message: `"${attribute}" must be JSON or a reference: ${toProblem(error).message}` });
    }
  }
  for (const name in properties) if (properties[name] !== undefined) node[name] = properties[name];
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

function parse(text: string, { type, kind }: Prop): unknown {
  const types = toList(type);
  if (isReference(text as unknown) || kind === 'view' || kind === 'location') return text;
  if (types.includes('boolean')) return text !== 'false';
  if (types.includes('number') && text.trim() !== '' && !isNaN(Number(text))) return Number(text);
  const structured = types.includes('array') || types.includes('object') || /^(attributes|list|map|shape)$/.test(kind);
  if (structured) return JSON.parse(text);
  try {
    return /^\s*[[{]/.test(text) && !types.includes('string') ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}
