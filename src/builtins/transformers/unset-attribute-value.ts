import { defineTransformer, keyFor, value } from '../../view/index.ts';
import { NAME, SEPARATOR, tokensOf, withAttribute } from './tokens.ts';

export const unsetAttributeValue = defineTransformer({
  description: 'Removes a value from an attribute, and the attribute if nothing is left.',
  props: {
    name: NAME,
    value: value('The value to remove.', { required: true }),
    separator: SEPARATOR,
    unsetAllOccurrences: value('Removes every match, whatever `unsetCount` says.', { type: 'boolean' }),
    unsetCount: value('How many matches to remove: from the start, or from the end if negative. All by default.', {
      type: 'number',
    }),
  },
  transform(attributes, { name, value, separator, unsetAllOccurrences, unsetCount }) {
    const key = keyFor(attributes, String(name));
    const tokens = tokensOf(attributes[key], separator);
    const matches = tokens.flatMap((token, index) => (token === String(value) ? index : []));
    const count = unsetAllOccurrences === true ? NaN : Number.parseInt(String(unsetCount));
    const removed = Number.isNaN(count) ? matches : count < 0 ? matches.slice(count) : matches.slice(0, count);
    if (removed.length === 0) return attributes;
    const left = tokens.filter((_, index) => !removed.includes(index));
    return withAttribute(attributes, key, left.join(String(separator)) || undefined);
  },
});
