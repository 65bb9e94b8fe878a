// What a form makes of the data: where it starts, what is left when it is emptied, and what is sent.
import { deepEqual, isBlank, isContainer, isRecord, mapFields, readKey, type Fields } from '../../../src/base/index.ts';
import { folds } from './folding.ts';
import { memberFor, type Member } from './members.ts';
import { Shape } from './shape.ts';

/** A branch may hang on a key of another, and so on. */
const LONGEST_CHAIN = 20;

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0;

/** PHP sends an empty map as an empty list. */
const asRecord = (value: unknown): Fields | undefined =>
  isRecord(value) ? value : isEmptyList(value) ? {} : undefined;

/** Whether the field of a shape can show a value. */
export function fits(shape: Shape, value: unknown): boolean {
  if (value === null) return shape.nullable;
  switch (shape.kind) {
    case 'constant':
      return deepEqual(value, shape.get('const'));
    case 'choice':
      return shape.choices!.some((choice) => deepEqual(value, choice.value));
    case 'choices':
      return Array.isArray(value) && value.every((item) => fits(Shape.of(shape.item, item), item));
    case 'text':
      return shape.loose || typeof value === 'string';
    case 'number':
    case 'boolean':
      return shape.loose || typeof value === shape.kind;
    case 'object':
    case 'map':
      return asRecord(value) !== undefined;
    case 'list':
    case 'tuple':
      return Array.isArray(value);
    default:
      return shape.kind === 'unshown';
  }
}

/** Whether a value is from a branch that no longer applies, and has no field in those that do. */
export function isLeftOver(member: Member, value: unknown): boolean {
  if (value === undefined || member.rules.every(({ standing }) => standing === 'always')) return false;
  const shape = Shape.of(member, value);
  if (shape.kind === 'forbidden') return member.rules.some(({ schema }) => !schema.never);
  if (fits(shape, value)) return false;
  // One that no branch has a field for is simply wrong.
  const idle = member.rules.filter(({ standing }) => standing === 'idle');
  return idle
    .map(({ schema }) => Shape.of(memberFor(schema), value))
    .some((its) => !its.is('unshown') && fits(its, value));
}

/** What a value has to be while it is missing, since its field has no way to show that. */
export function leastOf(member: Member, shape: Shape): unknown {
  if (shape.kind === 'constant') return shape.get('const');
  if (!member.required) return undefined;
  return shape.kind === 'boolean' ? false : shape.is('choices', 'list', 'tuple') ? [] : undefined;
}

/** Pydantic gives `null` as the default of values that may not be null. */
export function defaultOf(shape: Shape): unknown {
  const value = shape.get('default');
  return value === null && !shape.nullable ? undefined : value;
}

/** An item of a list or a map whose field is empty. It cannot be missing. */
export function blankItem(shape: Shape): unknown {
  if (shape.is('object', 'map')) return {};
  return leastOf({ rules: [], required: true }, shape) ?? (shape.kind === 'text' && !shape.nullable ? '' : null);
}

/** What a new item of a list or a map starts as. */
export function newItemOf(holder: Shape): unknown {
  const item = Shape.of(holder.item, undefined);
  return defaultOf(item) ?? blankItem(item);
}

/** An object without its left-over values, and with the required ones that an empty field stands for. */
function settleKeys(shape: Shape, record: Fields): Fields {
  const settled = { ...record };
  for (const [key, member] of shape.members) {
    const value = readKey(record, key);
    if (isLeftOver(member, value)) delete settled[key];
    else if (value !== undefined) continue;
    if (!member.required) continue;
    const inner = Shape.of(member, undefined);
    if (inner.is('forbidden', 'unshown')) continue;
    if (inner.nullable) settled[key] = null;
    else if (inner.is('object', 'map') && !folds(member)) settled[key] = {};
  }
  return settled;
}

/** The shape of a value, and the value as its rules see it. Left-over keys must not keep a branch open. */
export function settle(member: Member, value: unknown): { shape: Shape; value: unknown } {
  let shape = Shape.of(member, value);
  if (shape.is('map')) return { shape, value: asRecord(value) ?? value };
  const record = shape.is('object') ? asRecord(value) : undefined;
  for (let round = 0; record && round < LONGEST_CHAIN; round++) {
    const before = shape;
    value = settleKeys(shape, record);
    shape = Shape.of(member, value);
    if (shape === before) break;
  }
  return { shape, value };
}

/** The rules for one entry of a value, if it has any. */
export function memberAt(shape: Shape, key: string): Member | undefined {
  if (shape.is('list', 'map')) return shape.item;
  return shape.isGroup ? shape.members.get(key) : undefined;
}

/** So that what an edit left alone stays the same object, and is not validated again. */
const completed = new WeakMap<object, { member: Member; whole: unknown }>();

/** The value that is checked and sent. */
export function complete(member: Member, data: unknown): unknown {
  if (!isContainer(data)) return data;
  if (completed.get(data)?.member !== member) completed.set(data, { member, whole: completeAfresh(member, data) });
  return completed.get(data)!.whole;
}

function completeAfresh(member: Member, data: unknown): unknown {
  const { shape, value } = settle(member, data);
  const inner = (child: unknown, key: string | number): unknown => {
    const rules = isContainer(child) && memberAt(shape, String(key));
    return rules ? complete(rules, child) : child;
  };
  return Array.isArray(value) ? value.map(inner) : isRecord(value) ? mapFields(value, inner) : value;
}

/** Whether the fields of a value all look as they do when it is missing. With `noCounts`, no to a default of yes does not. */
export function looksEmpty(member: Member, data: unknown, noCounts = false): boolean {
  const { shape, value } = settle(member, data);
  if (isBlank(value) || shape.kind === 'constant') return true;
  if (typeof value !== 'object') return shape.is('boolean') && value === false && !(noCounts && shape.get('default'));
  if (!shape.is('object', 'tuple')) return deepEqual(asRecord(value), {});
  return Object.entries(value!).every(([key, child]) => {
    const inner = shape.members.get(key);
    return inner && !(folds(inner) && child != null) && looksEmpty(inner, child, noCounts);
  });
}
