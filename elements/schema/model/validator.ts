// The one place that calls the validator. It gets our copy of the schema, and the data as plain JSON.
import { validate, type OutputUnit, type Schema as Theirs } from '@cfworker/json-schema';
import { isContainer, isRecord } from '../../../src/base/index.ts';
import { fromPointer, type Schema } from './schema.ts';

/** Data never changes in place, so an edit costs a copy of its own branch only. */
const copies = new WeakMap<object, unknown>();

/** The validator throws on a key that has half a character. */
const HALF_A_CHARACTER = /\p{Surrogate}/u;
const wellFormed = (key: string): string => key.split(HALF_A_CHARACTER).join('\ufffd');

function copy(value: object): unknown {
  if (Array.isArray(value)) return Array.from(value, toJson);
  const isJson = Object.values(value).every((child) => toJson(child) === child);
  if (isJson && !HALF_A_CHARACTER.test(Object.keys(value).join())) return value;
  const entries = Object.entries(value).filter(([, child]) => child !== undefined);
  return Object.fromEntries(entries.map(([key, child]) => [wellFormed(key), toJson(child)]));
}

/** A file counts as the text of its name. */
function toJson(value: unknown): unknown {
  if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value;
  if (!isContainer(value)) {
    if (value instanceof Blob) return (value as Partial<File>).name ?? '';
    return JSON.parse(JSON.stringify(typeof value === 'bigint' ? Number(value) : value) ?? 'null');
  }
  if (!copies.has(value)) copies.set(value, copy(value));
  return copies.get(value);
}

function errorsOf(schema: Schema, json: unknown, firstOnly: boolean): OutputUnit[] {
  try {
    // With a table of references, even an empty one, it has no cause to write to the schema.
    return validate(json, schema as unknown as Theirs, '2020-12', {}, firstOnly).errors;
  } catch {
    // Its stack or a pattern has given out. The server has the last word on such data.
    return [];
  }
}

/** What each schema last judged. An edit changes one branch of a record, and only that is validated again. */
const verdicts = new WeakMap<Schema, { json: unknown; accepted: boolean }>();

function judge(schema: Schema, json: unknown): boolean {
  const last = verdicts.get(schema);
  if (last && last.json === json) return last.accepted;
  const accepted = judgeInParts(schema, json) ?? errorsOf(schema, json, true).length === 0;
  verdicts.set(schema, { json, accepted });
  return accepted;
}

/** Gives `undefined` where the parts cannot be told apart: the rule for other keys depends on all the rest. */
function judgeInParts(schema: Schema, json: unknown): boolean | undefined {
  if (!isRecord(json) || 'unevaluatedProperties' in schema) return undefined;
  const { properties = {}, additionalProperties, allOf = [], ...rest } = schema;
  const keys = Object.keys(json);
  const named = keys.filter((key) => Object.hasOwn(properties, key));
  if (additionalProperties && named.length < keys.length) return undefined;
  return (
    named.every((key) => judge(properties[key]!, json[key])) &&
    allOf.every((part) => judge(part, json)) &&
    errorsOf(rest, json, true).length === 0
  );
}

export const accepts = (schema: Schema, value: unknown): boolean => judge(schema, toJson(value));

/** One keyword that a value does not meet. `key` is that of the entry at fault, if it is about one. */
export interface Breach {
  readonly keyword: string;
  readonly key?: string;
}

/** What a value does against the keywords of this very schema, and not those of the schemas in it. */
export function breachesOf(schema: Schema, value: unknown): Breach[] {
  return errorsOf(schema, toJson(value), false).flatMap(({ keyword, keywordLocation }, index, all) => {
    if (keywordLocation !== `#/${keyword}`) return [];
    const aboutEntry = /^(propertyNames|(additional|pattern|unevaluated)Properties)$/.test(keyword);
    return { keyword, key: aboutEntry ? fromPointer(all[index + 1]!.instanceLocation)[0] : undefined };
  });
}
