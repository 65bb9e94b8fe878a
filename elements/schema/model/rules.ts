// Which parts of a schema hold for a value as it is now.
import { deepEqual, isRecord, readKey } from '../../../src/base/index.ts';
import type { Schema } from './schema.ts';
import { unionOf, unionsIn, type Union } from './unions.ts';
import { accepts } from './validator.ts';

/**
 * Why a schema is there: it holds `always`, or in the `branch` that applies now. It is the `first` of several scalar
 * types, which need not hold. Or it is `idle`, in a branch that does not apply.
 */
export type Standing = 'always' | 'branch' | 'first' | 'idle';

export interface Rule {
  readonly schema: Schema;
  readonly standing: Standing;
}

export const holds = ({ standing }: Rule): boolean => standing === 'always' || standing === 'branch';

/** Whether other data could bring other rules. */
export const branches = ({ schema }: Rule): boolean =>
  Boolean(schema.if) || unionsIn(schema).some((union) => unionOf(union).kind === 'variants');

function chosenVariant({ key, variants }: Union & { kind: 'variants' }, value: unknown): Schema | undefined {
  const chosen = readKey(value, key);
  // A key with a default need not be there, and the rest of the value may tell.
  const fitting =
    chosen === undefined && isRecord(value) ? variants.filter(({ schema }) => accepts(schema, value)) : [];
  if (fitting.length === 1) return fitting[0]!.schema;
  return variants.find(({ values }) => values.some((each) => deepEqual(each, chosen)))?.schema;
}

/** Some rules, each followed by those that it brings in. */
export function unfold(rules: readonly Rule[], value: unknown): Rule[] {
  const found = new Map<string, Rule>();
  const add = (schema: Schema | undefined, standing: Standing): void => {
    if (!schema || found.has(standing + schema.serial)) return;
    found.set(standing + schema.serial, { schema, standing });
    const idle = standing === 'idle';
    for (const base of schema.allOf ?? []) add(base, standing);
    for (const union of unionsIn(schema).map(unionOf)) {
      if (union.kind === 'one') add(union.first, standing);
      if (union.kind === 'scalars') add(union.first, idle ? standing : 'first');
      if (union.kind !== 'variants') continue;
      const chosen = chosenVariant(union, value);
      for (const variant of union.variants) add(variant.schema, variant.schema === chosen ? standing : 'idle');
    }
    if (!schema.if) return;
    const met = accepts(schema.if, value ?? {});
    add(met ? schema.then : schema.else, standing === 'always' ? 'branch' : standing);
    add(met ? schema.else : schema.then, 'idle');
  };
  for (const { schema, standing } of rules) add(schema, standing);
  return [...found.values()];
}
