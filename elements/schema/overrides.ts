// What the author has written in `fields`.
import { isRecord, type Fields } from '../../src/base/index.ts';
import type { Source } from '../../src/document/index.ts';
import { constant, type Getter } from '../../src/values/index.ts';
import { compilerOf } from '../../src/view/index.ts';
import { Shape } from './model/shape.ts';
import type { Slot } from './slot.ts';

const EACH = '*';

/** An entry is compiled with its field, when that shows. One that names a component is tried now, for the command. */
export function compileOverrides(fields: Source): Getter<unknown> {
  for (const entry of fields.children()) {
    if (/^[A-Z]/.test(String(entry.get('type'))))
      compilerOf(entry).view(entry.standIn({ dataLocation: '~', ...(entry.value as Fields) }));
  }
  return constant(fields.value);
}

const keysOf = ({ parent, isItem, cell }: Slot): string[] =>
  parent ? [...keysOf(parent), isItem ? EACH : String(cell.key)] : [];

/** `lines.*.qty` may be spelt `lines.qty`. */
function overrideAt(node: Source, keys: string[]): Source | undefined {
  const fields = node.at('fields');
  if (!isRecord(fields.value)) return undefined;
  const short = keys.filter((key, index) => key !== EACH || index === keys.length - 1);
  return [keys, short].map((path) => fields.at(path.join('.'))).find(({ value }) => isRecord(value));
}

/** The properties that a SchemaFields lays over the view of a slot. */
export const overrideOf = (node: Source, slot: Slot): Source | undefined => overrideAt(node, keysOf(slot));

/** What has no field, not even by `fields`: the value of a slot, or the items that its lists and maps come down to. */
export function unshownIn(node: Source, slot: Slot): Shape | undefined {
  const keys = keysOf(slot);
  const shapes = new Set([slot.shape]);
  for (const shape of shapes) {
    if (overrideAt(node, keys)?.has('type')) break;
    if (shape.is('unshown')) return shape;
    if (shape.is('list', 'map')) shapes.add(Shape.of(shape.item, undefined));
    keys.push(EACH);
  }
  return undefined;
}
