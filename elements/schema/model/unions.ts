// What an `anyOf` or a `oneOf` is to a form.
import { deepEqual } from '../../../src/base/index.ts';
import { newSchema, propertyOf, withBases, type Schema } from './schema.ts';

export interface Choice {
  readonly value: unknown;
  readonly label: string;
}

export interface Variant {
  readonly schema: Schema;
  /** The schema of the key that tells it from the others, and the values that this lists. */
  readonly tag: Schema;
  readonly values: unknown[];
  /** The default of that key, with no constraint. */
  readonly start: Schema;
}

export type Union = { readonly nullable: boolean } & (
  | { readonly kind: 'one' | 'scalars'; readonly first: Schema }
  | { readonly kind: 'choices'; readonly choices: Choice[] }
  | { readonly kind: 'variants'; readonly key: string; readonly chooser: Schema; readonly variants: Variant[] }
  | { readonly kind: 'other' }
);

/** The first that a schema or one of its bases has to say. */
const lookUp = <T>(schema: Schema, read: (part: Schema) => T | undefined): T | undefined =>
  withBases(schema)
    .map(read)
    .find((found) => found !== undefined);

const titleOf = (schema: Schema): string | undefined => lookUp(schema, ({ title }) => title);

const valuesOf = (schema: Schema): unknown[] | undefined =>
  lookUp(schema, (part) => (part.const === undefined ? part.enum : [part.const]));

const typesOf = (schema: Schema): string[] | undefined =>
  lookUp(schema, ({ type }) => type) ?? valuesOf(schema)?.map((value) => (value === null ? 'null' : typeof value));

export const isScalar = (type: string): boolean => type !== 'object' && type !== 'array';

export const labelFor = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

const choicesOf = (schema: Schema, values: unknown[]): Choice[] =>
  values.map((value) => ({ value, label: (values.length === 1 && titleOf(schema)) || labelFor(value) }));

/** A branch that is itself only a union counts as its branches. */
function spread(branch: Schema): Schema[] {
  const hasOwn = lookUp(branch, ({ type, properties }) => type ?? properties);
  return (!hasOwn && lookUp(branch, ({ anyOf, oneOf }) => anyOf ?? oneOf)?.flatMap(spread)) || [branch];
}

/** The schema of a key that lists its values. */
const tagOf = (branch: Schema, key: string): Schema | undefined =>
  withBases(branch)
    .map((part) => propertyOf(part, key))
    .find((property) => property && valuesOf(property));

function variantsBy(key: string, branches: Schema[]): Variant[] | undefined {
  const variants = branches.flatMap((schema) => {
    const tag = tagOf(schema, key);
    return tag ? { schema, tag, values: valuesOf(tag)!, start: newSchema(tag.path, { default: tag.default }) } : [];
  });
  const all = variants.flatMap(({ values }) => values);
  const differ = all.every((value, index) => all.findIndex((other) => deepEqual(value, other)) === index);
  return differ && variants.length === branches.length ? variants : undefined;
}

/** The schema of the select that chooses a variant. It has the texts on which no two of their keys differ. */
function chooserOf(variants: Variant[]): Schema {
  const first = variants[0]!.tag;
  const [title, description] = (['title', 'description'] as const).map((text) => {
    const texts = new Set(variants.flatMap(({ tag }) => tag[text] ?? []));
    return texts.size === 1 ? [...texts][0] : undefined;
  });
  const choices = variants.flatMap(({ schema, tag, values }) =>
    choicesOf(title || titleOf(schema) ? schema : tag, values),
  );
  const anyOf = choices.map(({ value, label }) => newSchema(first.path, { const: value, title: label }));
  return newSchema(first.path, { title, description, anyOf });
}

function classify(written: Schema[]): Union {
  const all = written.flatMap(spread);
  const branches = all.filter((branch) => !deepEqual(typesOf(branch), ['null']));
  const nullable = all.some((branch) => typesOf(branch)?.includes('null'));
  const [first] = branches;
  if (!first) return { kind: 'other', nullable };
  if (branches.length === 1 && valuesOf(first)?.length !== 1) return { kind: 'one', first, nullable };
  if (branches.every(valuesOf)) {
    return { kind: 'choices', choices: all.flatMap((branch) => choicesOf(branch, valuesOf(branch) ?? [])), nullable };
  }
  if (branches.every((branch) => typesOf(branch)?.every(isScalar))) {
    // A field that offered only the values of the first would shut out the others.
    return {
      kind: 'scalars',
      first: valuesOf(first) ? newSchema(first.path, { type: typesOf(first) }) : first,
      nullable,
    };
  }
  for (const key of withBases(first).flatMap(({ properties }) => Object.keys(properties ?? {}))) {
    const variants = variantsBy(key, branches);
    if (variants) return { kind: 'variants', key, variants, chooser: chooserOf(variants), nullable };
  }
  return { kind: 'other', nullable };
}

const known = new WeakMap<Schema[], Union>();

export function unionOf(branches: Schema[]): Union {
  if (!known.has(branches)) known.set(branches, classify(branches));
  return known.get(branches)!;
}

export const unionsIn = ({ anyOf, oneOf }: Schema): Schema[][] => [anyOf, oneOf].filter((branches) => !!branches);
