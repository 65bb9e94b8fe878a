import { isText, type Fields } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import { attributeRefusal, domName, reactName, type Attributes } from '../view/index.ts';

/** A plugin may put them on any tag, so the rules of the tags that have their own apply too. */
const STRICTEST_TAGS = ['meta', 'set'];

/**
 * Attributes for a plugin, without those that the safety filter refuses. `class` and `for` are listed under those names,
 * and can also be read under React's.
 */
export function safeAttributes(attributes: Attributes, source: Source): Fields {
  const safe: Fields = {};
  for (const [written, value] of Object.entries(attributes)) {
    const name = domName(written, false);
    const text = [value].flat().filter(isText).join();
    const harmless = !value || typeof value === 'function';
    const refusal = STRICTEST_TAGS.map((tag) => !harmless && attributeRefusal(tag, name, text)).find(Boolean);
    if (refusal) {
      (source.has(written) ? source.at(written) : source).report(
        'unsafe',
        `The attribute "${written}" was not set: ${refusal}.`,
      );
    } else if (reactName(name) !== name) {
      safe[name] = value;
      Object.defineProperty(safe, reactName(name), { value, writable: true });
    } else if (value !== undefined) safe[written] = value;
  }
  return safe;
}
