import type { Source } from '../document/source.ts';
import type { Fields } from '../store/data.ts';
import { toPlain } from '../store/plain.ts';
import { compileValue } from '../values/value.ts';
import type { Blueprint } from './blueprint.ts';
import { propertyRefusal } from './safety.ts';
import type { TagName } from './tag-names.ts';

/** Binds each entry of a node's `properties` to the property of that name on its element. */
export function addProperties(properties: Source, tag: TagName, index: number, blueprint: Blueprint): void {
  for (const source of properties.children()) {
    const name = String(source.key);
    const read = compileValue(source);
    blueprint.bindings.push({
      update({ nodes, scope }, last) {
        const value = read(scope);
        if (Object.is(value, last)) return value;
        const refusal = propertyRefusal(tag.name, name, value);
        if (refusal) source.report('unsafe', `The property "${name}" was not set: ${refusal}.`);
        // The element gets a copy, because it may change what it is given.
        else source.attempt(() => ((nodes[index] as unknown as Fields)[name] = toPlain(value)));
        return value;
      },
    });
  }
}
