// Which rules hold for each key of an object.
import { holds, unfold, type Rule } from './rules.ts';
import type { Schema } from './schema.ts';
import { unionOf, unionsIn, type Variant } from './unions.ts';

/** A value inside another. */
export interface Member {
  readonly rules: readonly Rule[];
  readonly required: boolean;
}

/** A value that has to be there, and to meet one schema. */
export const memberFor = (schema: Schema): Member => ({ rules: [{ schema, standing: 'always' }], required: true });

const partsOf = (variants: Variant[]): Schema[] =>
  variants.flatMap(({ schema }) => unfold(memberFor(schema).rules, undefined)).map(({ schema }) => schema);

/** The keys that any of an object's unfolded rules names. */
export function membersOf(rules: readonly Rule[]): Map<string, Member> {
  const parts = rules.filter(({ standing }) => standing !== 'idle').map(({ schema }) => schema);
  const required = new Set(parts.flatMap((part) => part.required ?? []));
  const rulesByKey = new Map<string, Rule[]>();
  const add = (key: string, ...more: Rule[]): unknown => rulesByKey.set(key, [...(rulesByKey.get(key) ?? []), ...more]);
  /** By key, the schemas whose `const` there tells variants apart. That is an option of a select, and no rule for it. */
  const tagged = new Map<string, Schema[]>();
  // Those that hold come first, and so give the order.
  for (const { schema, standing } of [...rules.filter(holds), ...rules.filter((rule) => !holds(rule))]) {
    for (const [key, inner] of Object.entries(schema.properties ?? {}))
      if (!tagged.get(key)?.includes(schema)) add(key, { schema: inner, standing });
    for (const union of unionsIn(schema).map(unionOf)) {
      if (union.kind !== 'variants') continue;
      const { key, chooser, variants } = union;
      add(key, { schema: chooser, standing });
      tagged.set(key, [...(tagged.get(key) ?? []), ...partsOf(variants)]);
      const applying = variants.find((variant) => parts.includes(variant.schema));
      if (applying) add(key, { schema: applying.start, standing });
      else if (standing !== 'idle') required.add(key);
    }
  }
  for (const key of required) add(key);
  return new Map([...rulesByKey].map(([key, rules]) => [key, { rules, required: required.has(key) }]));
}
