import { isRefusedTag } from './safety.ts';

export const SVG = 'http://www.w3.org/2000/svg';
export const CUSTOM_ELEMENT = /^[a-z][\w.\u00b7-\uffff]*-[\w.\u00b7-\uffff-]*$/;

/** Void tags, and one whose content a browser ignores. */
const EMPTY = /^(area|br|col|hr|iframe|img|input|link|meta|param|source|track|wbr)$/;

export interface TagName {
  readonly name: string;
  readonly namespace?: string;
}

/** The HTML tag or custom element that a `type` means to this browser, which may know more than the tables do. */
export function plainTag(type: string): TagName | undefined {
  const name = type.toLowerCase();
  const known = /^[a-z]+\d?$/.test(name)
    ? globalThis.document && !(document.createElement(name) instanceof HTMLUnknownElement)
    : CUSTOM_ELEMENT.test(name) && name !== 'annotation-xml';
  return known && !isRefusedTag(name) ? { name } : undefined;
}

export const takesContent = ({ name }: TagName): boolean => !EMPTY.test(name);

export const namespaceInside = ({ name, namespace }: TagName): string | undefined =>
  name === 'foreignObject' ? undefined : namespace;

export const createTag = (document: Document, { name, namespace }: TagName): Element =>
  namespace ? document.createElementNS(namespace, name) : document.createElement(name);
