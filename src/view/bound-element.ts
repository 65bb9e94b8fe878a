import { deepEqual, toPlain, type Fields } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import { Observable } from '../store/index.ts';
import { compileLocation, constant } from '../values/index.ts';
import { NO_ATTRIBUTES } from './attributes/names.ts';
import { patchAttributes } from './attributes/patch.ts';
import type { Block } from './block.ts';
import { listen } from './events/listen.ts';
import { isDefined, setProperty } from './properties.ts';

/** Gives what binds a property of a custom element to its `dataLocation`, both ways. */
export function compileBoundElement(node: Source): (element: Element, block: Block) => void {
  const source = node.at('dataLocation');
  const locate = compileLocation(source);
  const property = String(node.get('valueProperty') ?? 'value');
  const named = node.at('attributes').has('name') || node.at('properties').has('name');
  // The write is the element's first reaction, and so comes after the conditions of the others and before their work.
  const reaction = { source: node.standIn({ stopPropagation: false }), holds: constant(true), waits: [] };

  return (element, owner) => {
    const { scope } = owner;
    const cell = locate(scope);
    if (!cell) return;
    const held = (): unknown => (element as unknown as Fields)[property];
    const edited = new Observable();
    let begun = false;
    let wasDefined = false;
    owner.watch(() => {
      edited.track();
      const [value, defined] = [cell.get(), isDefined(element.localName)];
      // The element keeps its own default until there is data, and is not handed back what it has just said.
      begun ||= value !== undefined;
      source.attempt(() => {
        if (begun && !(wasDefined && deepEqual(held(), value))) setProperty(element, property, value, source);
      }, 'bad-value');
      wasDefined = defined;
    });
    const run = (): void => {
      source.attempt(() => deepEqual(held(), cell.value) || cell.write(toPlain(held())));
      // A reaction may put the old value back.
      edited.changed();
    };
    listen(element, { reactions: ['input', 'change'].map((on) => ({ ...reaction, on, run })), scope, owner });

    const { nameOf } = scope.inherited;
    let last = NO_ATTRIBUTES;
    if (nameOf && !named) owner.watch(() => patchAttributes(element, last, (last = { name: nameOf(cell) }), source));
  };
}
