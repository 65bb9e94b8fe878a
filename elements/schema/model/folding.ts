// An object that is missing shows its fields all the same, so that the user can begin it. That has to end somewhere.
import type { Member } from './members.ts';
import type { Schema } from './schema.ts';
import { Shape } from './shape.ts';

/** A value that is missing opens at most so many objects inside it. */
const MOST_GROUPS = 100;

/** Whether a value that is missing may stay so, and asks for nothing meanwhile. */
export const isOptional = ({ required }: Member, shape: Shape): boolean => !required || shape.nullable;

/** Whether the objects that `follows` leads to come to too many, as those of a recursive schema do. */
function hasNoEnd(top: Shape, follows: (member: Member, shape: Shape) => boolean): boolean {
  let groups = 0;
  const overruns = (shape: Shape, above: Schema[]): boolean => {
    if (!shape.is('object', 'tuple')) return false;
    const own = shape.parts.filter(({ properties, prefixItems }) => properties ?? prefixItems);
    if (++groups > MOST_GROUPS || (own.length > 0 && own.every((part) => above.includes(part)))) return true;
    return [...shape.members.values()].some((member) => {
      const inner = Shape.of(member, undefined);
      return follows(member, inner) && overruns(inner, [...above, ...own]);
    });
  };
  return overruns(top, []);
}

const known = new WeakMap<Member, boolean>();

/** Whether the fields of a value show only while it is there. */
export function folds(member: Member): boolean {
  if (!known.has(member)) {
    const shape = Shape.of(member, undefined);
    const optional = isOptional(member, shape);
    known.set(
      member,
      hasNoEnd(shape, (inner, its) => optional || !isOptional(inner, its)),
    );
  }
  return known.get(member)!;
}
