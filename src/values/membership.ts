import { deepEqual } from '../base/index.ts';

/** Going through fewer members than this is as quick as looking one up. */
const WORTH_AN_INDEX = 32;
/** Each row may ask about the same long list. Data never changes, so an index lasts as long as its list. */
const indexes = new WeakMap<object, Set<unknown>>();

/** Whether a list or a map has a member equal to `part`. */
export function hasMember(whole: object, part: unknown): boolean {
  if (part && typeof part === 'object') return Object.values(whole).some((member) => deepEqual(member, part));
  if (!indexes.has(whole)) {
    const members = Object.values(whole);
    if (members.length < WORTH_AN_INDEX) return members.includes(part);
    indexes.set(whole, new Set(members));
  }
  return indexes.get(whole)!.has(part);
}
