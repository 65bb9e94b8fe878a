// The keywords of a schema that hold no other schema. One that is ill formed is left out.
import { toList, type Fields } from '../../../src/base/index.ts';
import type { Schema } from './schema.ts';

const TYPES = /^(string|number|integer|boolean|null|array|object)$/;
const BOUNDS = /^((min|max)(imum|Length|Items|Properties|Contains)|exclusiveM(in|ax)imum|multipleOf)$/;

/** The formats that the validator is left to check. Its `url` can take minutes over a short text. */
const CHECKED = /^(date|date-time|duration|email|hostname|ipv[46]|uuid|regex|uri|uri-reference|json-pointer)$/;

/** A `time` needs no zone, since neither its control nor most back ends have one. */
export const TIME = '^([01]\\d|2[0-3]):[0-5]\\d:([0-5]\\d|60)(\\.\\d+)?([Zz]|[+-]\\d\\d:\\d\\d)?$';

export const toKeys = (list: unknown): string[] =>
  Array.isArray(list) ? list.filter((key): key is string => typeof key === 'string' && key !== '__proto__') : [];

export function readAnnotations({ title, description, default: start, readOnly }: Fields): Partial<Schema> {
  const text = (value: unknown): string | undefined => (typeof value === 'string' && value !== '' ? value : undefined);
  return { title: text(title), description: text(description), default: start, readOnly: readOnly === true };
}

export function readConstraints(written: Fields): Partial<Schema> {
  const schema: Partial<Schema> & Fields = Object.fromEntries(
    Object.entries(written).filter(([keyword, value]) => BOUNDS.test(keyword) && typeof value === 'number'),
  );
  if (Number(schema.multipleOf) <= 0) delete schema.multipleOf;
  // OpenAPI 3.0 has its own way to say each of these.
  if (written.exclusiveMinimum === true) schema.exclusiveMinimum = schema.minimum;
  if (written.exclusiveMaximum === true) schema.exclusiveMaximum = schema.maximum;
  const types = toKeys(toList(written.type).map(String)).filter((type) => TYPES.test(type));
  if (types.length > 0) schema.type = written.nullable === true ? [...types, 'null'] : types;

  if (Array.isArray(written.enum)) schema.enum = written.enum;
  if (typeof written.format === 'string') schema.formatName = written.format === 'url' ? 'uri' : written.format;
  if (CHECKED.test(schema.formatName ?? '')) schema.format = schema.formatName;
  return {
    ...schema,
    const: written.const,
    uniqueItems: written.uniqueItems === true,
    required: toKeys(written.required),
  };
}
