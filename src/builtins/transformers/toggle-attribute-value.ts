import { toList } from '../../base/index.ts';
import { defineTransformer, keyFor, value } from '../../view/index.ts';
import { NAME, SEPARATOR, tokensOf, withAttribute } from './tokens.ts';

export const toggleAttributeValue = defineTransformer({
  description: 'Removes a value from an attribute that has it, and adds it to one that does not.',
  props: {
    name: NAME,
    value: value('The value. Of a list, the one that is present gives way to the next.', { required: true }),
    separator: SEPARATOR,
    keepAttributeWhenEmpty: value('Leaves an emptied attribute in place.', { default: false, type: 'boolean' }),
  },
  transform(attributes, { name, value, separator, keepAttributeWhenEmpty }) {
    const cycle = toList(value).map(String);
    if (cycle.length === 0) return attributes;
    const key = keyFor(attributes, String(name));
    // A boolean attribute that is on stands for its own name, as in `readonly="readonly"`.
    const tokens = attributes[key] === true ? [String(name)] : tokensOf(attributes[key], separator);
    const present = cycle.findIndex((item) => tokens.includes(item));
    if (present >= 0) tokens.splice(tokens.indexOf(cycle[present]!), 1);
    const next = cycle.length > 1 || present < 0 ? cycle[(present + 1) % cycle.length] : undefined;
    if (next) tokens.push(next);
    return withAttribute(attributes, key, tokens.join(String(separator)) || (keepAttributeWhenEmpty ? '' : undefined));
  },
});
