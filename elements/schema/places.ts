import type { Source } from '../../src/document/index.ts';
import type { Scope } from '../../src/store/index.ts';
import type { PlaceVisitor } from '../forms/bound-places.ts';
import { overrideOf, unshownIn } from './overrides.ts';
import { Slot } from './slot.ts';

/** Tells a DataForm which places the fields of a slot are bound to, whether or not they have shown. */
export function eachPlaceIn(
  slot: Slot,
  node: Source,
  scope: Scope,
  { visit, hides }: PlaceVisitor,
  hidden: boolean,
): void {
  const { cell, shape, parent } = slot;
  const actions = overrideOf(node, slot)?.at('actions');
  const isGroup = shape.is('object', 'list');
  hidden ||= !!actions && hides(actions, scope.enter(cell, isGroup || cell.isItem ? cell : parent?.cell));
  const whole = hidden ? !!parent || shape.kind !== 'object' : !slot.begun;
  if (shape.is('forbidden') || unshownIn(node, slot)) return;
  if (whole || !isGroup) return visit(cell, hidden);
  const inner =
    shape.kind === 'list'
      ? cell.keys().map((key) => new Slot(cell.item(key), shape.item, slot))
      : [...shape.members].map(([key, member]) => new Slot(cell.child(key), member, slot));
  for (const each of inner) eachPlaceIn(each, node, scope, { visit, hides }, hidden);
}
