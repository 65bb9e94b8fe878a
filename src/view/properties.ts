import type { Source } from '../document/source.ts';
import type { Fields } from '../store/data.ts';
import type { Owner } from '../store/owner.ts';
import { toPlain } from '../store/plain.ts';
import type { Scope } from '../store/scope.ts';
import { compileValue } from '../values/value.ts';
import { attributeRefusal } from './safety.ts';

/** Gives what binds each entry of a node's `properties` to the property of that name on its element. */
export function compileProperties(properties: Source): (element: Element, scope: Scope, owner: Owner) => void {
  const entries = properties.children().map((source) => ({ source, read: compileValue(source) }));
  return (element, scope, owner) => {
    for (const { source, read } of entries) {
      const name = String(source.key);
      let last: unknown;
      owner.watch(() => {
        const value = read(scope);
        if (Object.is(value, last)) return;
        last = value;
        const refusal = propertyRefusal(element.localName, name, value);
        if (refusal) source.report('unsafe', `The property "${name}" was not set: ${refusal}.`);
        // The element gets a copy, because it may change what it is given.
        else source.attempt(() => ((element as unknown as Fields)[name] = toPlain(value)));
      });
    }
  };
}

/** Why a property may not be set, or `undefined` if it may. */
function propertyRefusal(tag: string, name: string, value: unknown): string | undefined {
  if (/^(__proto__|constructor|prototype|outerText|protocol)$/.test(name)) return 'it is not a place for data';
  // A handler property does nothing with data, and `online` or `once` are fair names for one that is not text.
  if (/^on/i.test(name) && typeof value !== 'string') return undefined;
  return attributeRefusal(tag, name, value);
}
