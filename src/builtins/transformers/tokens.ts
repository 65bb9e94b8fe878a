import { isText } from '../../base/index.ts';
import { literal, value, type Attributes } from '../../view/index.ts';

export const NAME = literal('The attribute, such as `class`.', { required: true, type: 'string' });
export const SEPARATOR = value('What stands between the values in the attribute.', { default: ' ', type: 'string' });

/** The values in an attribute such as `class`. */
export function tokensOf(attribute: unknown, separator: unknown): string[] {
  const text = isText(attribute) ? String(attribute) : '';
  return text.split(String(separator)).filter((token) => token.trim() !== '');
}

/** A copy with one attribute set, or removed by `undefined`. */
export function withAttribute(attributes: Attributes, key: string, value: unknown): Attributes {
  const copy = { ...attributes, [key]: value };
  if (value === undefined) delete copy[key];
  return copy;
}
