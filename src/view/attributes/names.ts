import type { Fields } from '../../base/index.ts';

/** Attributes by the names that React gives them, which are what the format and its plugins use. */
export type Attributes = Readonly<Fields>;

export const NO_ATTRIBUTES: Attributes = Object.freeze({});

const TO_REACT = new Map([
  ['class', 'className'],
  ['for', 'htmlFor'],
]);

const TO_DOM = new Map([
  ['classname', 'class'],
  ['htmlfor', 'for'],
  ['defaultvalue', 'value'],
  ['defaultchecked', 'checked'],
  ['acceptcharset', 'accept-charset'],
  ['httpequiv', 'http-equiv'],
  ['xlinkhref', 'href'],
  ['xlink:href', 'href'],
  ['tabindex', 'tabindex'],
  ['crossorigin', 'crossorigin'],
]);

/** The SVG attributes with a hyphen start with one of these. The others, such as `viewBox`, are camel case in the DOM. */
const HYPHENATED_SVG =
  /^(alignment|baseline|clip(?!PathUnits)|color|dominant|fill|flood|font|image|letter|lighting|marker(?=End|Mid|Start)|paint|pointer|shape|stop|stroke|text(?!Length)|transform|unicode|vector|word|writing)[A-Z]/;

export const hyphenate = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export const reactName = (name: string): string => TO_REACT.get(name) ?? name;

export function domName(name: string, svg: boolean): string {
  const lower = name.toLowerCase();
  return TO_DOM.get(lower) ?? (!svg ? lower : HYPHENATED_SVG.test(name) ? hyphenate(name) : name);
}

/** The key under which `attributes` has an attribute, however either spells it; else the key to give it. */
export function keyFor(attributes: Attributes, name: string): string {
  const wanted = reactName(name);
  return Object.keys(attributes).find((key) => reactName(key).toLowerCase() === wanted.toLowerCase()) ?? wanted;
}
