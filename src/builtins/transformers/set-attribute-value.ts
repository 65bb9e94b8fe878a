import { isRecord } from '../../base/index.ts';
import { defineTransformer, keyFor, value } from '../../view/index.ts';
import { NAME, SEPARATOR, tokensOf, withAttribute } from './tokens.ts';

export const setAttributeValue = defineTransformer({
  description: 'Adds a value to an attribute, or replaces it. An object, such as a style, is merged key by key.',
  props: {
    name: NAME,
    value: value('What to add.'),
    mode: value('Whether to add to the attribute or replace it.', { default: 'append', oneOf: ['append', 'replace'] }),
    separator: SEPARATOR,
    preventDuplicateValues: value('Adds nothing that is there already.', { default: true, type: 'boolean' }),
  },
  transform(attributes, { name, value, mode, separator, preventDuplicateValues }) {
    const append = (current: unknown, addition: unknown): unknown => {
      if (addition == null) return current;
      if (isRecord(addition)) {
        const merged = isRecord(current) ? { ...current } : {};
        for (const key in addition) {
          const joins = isRecord(addition[key]) || typeof addition[key] === 'string';
          merged[key] = joins || addition[key] == null ? append(merged[key], addition[key]) : addition[key];
        }
        return merged;
      }
      const tokens = typeof current === 'string' ? tokensOf(current, separator) : [];
      if (tokens.length === 0) return addition;
      if (preventDuplicateValues && tokens.includes(String(addition))) return current;
      return [...tokens, addition].join(String(separator));
    };
    const key = keyFor(attributes, String(name));
    return withAttribute(attributes, key, mode === 'replace' ? value : append(attributes[key], value));
  },
});
