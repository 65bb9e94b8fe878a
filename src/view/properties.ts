import { toPlain, type Fields } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import { Signal, type Owner, type Scope } from '../store/index.ts';
import { compileValue } from '../values/index.ts';
import { attributeRefusal } from './safety.ts';

const definitions = new Map<string, Signal<boolean>>();

/** Whether a tag is built in or defined. The calling effect runs again once it is. */
export function isDefined(tag: string): boolean {
  if (!tag.includes('-') || customElements.get(tag)) return true;
  if (!definitions.has(tag)) {
    const defined = new Signal(false);
    definitions.set(tag, defined);
    customElements.whenDefined(tag).then(
      () => defined.set(true),
      () => undefined,
    );
  }
  return definitions.get(tag)!.get();
}

/** Gives what binds each entry of a node's `properties` to the property of that name on its element. */
export function compileProperties(properties: Source): (element: Element, scope: Scope, owner: Owner) => void {
  const entries = properties.children().map((source) => ({ source, read: compileValue(source) }));
  return (element, scope, owner) => {
    for (const { source, read } of entries) {
      let last: unknown;
      let wasDefined = false;
      owner.watch(() => {
        const [value, defined] = [read(scope), isDefined(element.localName)];
        const unchanged = Object.is(value, last) && (defined === wasDefined || value === undefined);
        [last, wasDefined] = [value, defined];
        if (!unchanged) source.attempt(() => setProperty(element, String(source.key), value, source), 'bad-value');
      });
    }
  };
}

export function setProperty(element: Element, name: string, value: unknown, source: Source): void {
  const refusal = propertyRefusal(element.localName, name, value);
  if (refusal) return source.report('unsafe', `The property "${name}" was not set: ${refusal}.`);
  const target = element as unknown as Fields;
  // What was set before the element's class arrived would hide that class's setter.
  if (name in Object.getPrototypeOf(element)) delete target[name];
  // The element gets a copy, because it may change what it is given.
  target[name] = toPlain(value);
}

/** Why a property may not be set, or `undefined` if it may. */
export function propertyRefusal(tag: string, name: string, value: unknown): string | undefined {
  if (/^(__proto__|constructor|prototype|outerText|protocol)$/.test(name)) return 'it is not a place for data';
  // A handler property does nothing with data, and `online` or `once` are fair names for one that is not text.
  if (/^on/i.test(name) && typeof value !== 'string') return undefined;
  return attributeRefusal(tag, name, value);
}
