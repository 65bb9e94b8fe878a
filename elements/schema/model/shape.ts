// What the rules for one value come to: the kind of field, its texts, and the rules for what is inside it.
import { deepEqual } from '../../../src/base/index.ts';
import { memberFor, membersOf, type Member } from './members.ts';
import { branches, holds, unfold, type Rule } from './rules.ts';
import type { Schema } from './schema.ts';
import { isScalar, labelFor, unionOf, unionsIn, type Choice, type Union } from './unions.ts';
import { accepts } from './validator.ts';

export type Kind =
  | ('text' | 'number' | 'boolean' | 'choice' | 'choices')
  | ('object' | 'tuple' | 'list' | 'map')
  /** These have no field: one value is allowed, none is, or no field could hold it. */
  | ('constant' | 'forbidden' | 'unshown');

const SCALARS: Record<string, Kind> = { string: 'text', number: 'number', integer: 'number', boolean: 'boolean' };

/** The shapes that each list of rules has made: the only one, or one for each choice of branches. */
const known = new WeakMap<readonly Rule[], { fixed?: Shape; byBranch: Map<string, Shape> }>();

export class Shape {
  /** All that bear on the value, unfolded. */
  readonly rules: readonly Rule[];
  /** The schemas of those that are not idle. The nearest comes first. */
  readonly parts: readonly Schema[];
  readonly nullable: boolean;
  readonly kind: Kind;
  readonly #unions: Union[];
  #members?: Map<string, Member>;
  #item?: Member;
  #choices?: Choice[];

  /** It is the same object for as long as the same branches apply. */
  static of({ rules }: Member, value: unknown): Shape {
    if (!known.has(rules)) known.set(rules, { byBranch: new Map() });
    const made = known.get(rules)!;
    if (made.fixed) return made.fixed;
    const unfolded = unfold(rules, value);
    if (!unfolded.some(branches)) return (made.fixed = new Shape(rules, unfolded));
    const name = unfolded.map(({ schema, standing }) => standing + schema.serial).join();
    if (!made.byBranch.has(name)) made.byBranch.set(name, new Shape(rules, unfolded));
    return made.byBranch.get(name)!;
  }

  /** The shape of a member that has the same one whatever its value. */
  static fixedFor(member: Member): Shape | undefined {
    if (!known.has(member.rules)) Shape.of(member, undefined);
    return known.get(member.rules)!.fixed;
  }

  private constructor(given: readonly Rule[], rules: Rule[]) {
    this.rules = rules;
    this.parts = rules.filter(({ standing }) => standing !== 'idle').map(({ schema }) => schema);
    this.#unions = this.parts.flatMap(unionsIn).map(unionOf);
    const namesNull =
      this.#unions.some(({ nullable }) => nullable) ||
      this.parts.some((part) => part.type?.includes('null') || part.enum?.includes(null));
    this.nullable = namesNull && given.filter(holds).every(({ schema }) => accepts(schema, null));
    this.kind = this.#findKind();
  }

  is(...kinds: Kind[]): boolean {
    return kinds.includes(this.kind);
  }

  /** Whether it has a field for each value inside it. */
  get isGroup(): boolean {
    return this.is('object', 'tuple', 'list', 'map');
  }

  /** What the nearest schema that has a keyword says. */
  get<Keyword extends keyof Schema>(keyword: Keyword): Schema[Keyword] | undefined {
    return this.parts.find((part) => part[keyword] !== undefined)?.[keyword];
  }

  /** Whether its type is only the first of several. */
  get loose(): boolean {
    return this.rules.some(({ standing }) => standing === 'first') || this.#types.length > 1;
  }

  /** The values that it may have, if they are listed. */
  get choices(): Choice[] | undefined {
    return (this.#choices ??= this.#findChoices());
  }

  /** The keys of an object that any rule names, or the positions of a tuple. */
  get members(): ReadonlyMap<string, Member> {
    return (this.#members ??= this.kind === 'tuple' ? this.#findPositions() : membersOf(this.rules));
  }

  /** Each item of a list, or each value of a map. */
  get item(): Member {
    const rules = (): Rule[] => this.#inner((schema) => schema.items ?? schema.additionalProperties);
    return (this.#item ??= { rules: rules(), required: true });
  }

  /** A union of objects whose fields cannot be shown beside those of this object. */
  get untoldUnion(): Schema | undefined {
    const addsKeys = (branch: Schema): boolean =>
      unfold(memberFor(branch).rules, undefined).some(({ schema }) =>
        Object.keys(schema.properties ?? {}).some((key) => !this.members.has(key)),
      );
    return this.parts.find((part) => unionsIn(part).some((all) => unionOf(all).kind === 'other' && all.some(addsKeys)));
  }

  get #hasVariants(): boolean {
    return this.#unions.some(({ kind }) => kind === 'variants');
  }

  get #types(): string[] {
    const lists = this.parts.flatMap(({ type }) => (type ? [type] : []));
    const fits = (type: string): boolean =>
      lists.every((list) => list.includes(type) || (type === 'integer' && list.includes('number')));
    return [...new Set(lists.flat())].filter((type) => type !== 'null' && fits(type));
  }

  #findKind(): Kind {
    const { parts, rules } = this;
    if (parts.length === 0 || this.get('never')) return 'forbidden';
    // A `const` in a branch only checks a field that is there without that branch.
    const always = rules.filter(({ standing }) => standing === 'always').map(({ schema }) => schema);
    if ((always.length > 0 ? always : parts).some((part) => part.const !== undefined)) return 'constant';
    if (this.choices) return 'choice';
    const types = this.#types;
    const type = types[0] ?? this.#impliedType();
    if (types.length > 1 && !types.every(isScalar)) return 'unshown';
    if (type === 'object') return this.#objectKind();
    if (type === 'array') return this.#listKind();
    return SCALARS[type ?? ''] ?? 'unshown';
  }

  #impliedType(): string | undefined {
    if (this.get('type')) return undefined;
    if (this.#hasVariants || this.get('properties') || this.get('additionalProperties')) return 'object';
    if (this.get('items') ?? this.get('prefixItems')) return 'array';
    return (this.get('formatName') ?? this.get('pattern')) ? 'string' : undefined;
  }

  #objectKind(): Kind {
    const namesKeys = ({ properties = {} }: Schema): boolean => Object.keys(properties).length > 0;
    if (this.#hasVariants || this.parts.some(namesKeys)) return 'object';
    const others = this.get('additionalProperties');
    if (others && !others.never && !saysNothing(others)) return 'map';
    const isKnown = others?.never || this.get('properties') || this.rules.some(({ schema }) => namesKeys(schema));
    return isKnown ? 'object' : 'unshown';
  }

  #listKind(): Kind {
    if (this.get('prefixItems')) return 'tuple';
    if (this.item.rules.every(({ schema }) => saysNothing(schema))) return 'unshown';
    const listed = unfold(this.item.rules.filter(holds), undefined).some(
      ({ schema }) => schema.enum ?? unionsIn(schema).some((union) => unionOf(union).kind === 'choices'),
    );
    return listed && this.parts.some(({ uniqueItems }) => uniqueItems) ? 'choices' : 'list';
  }

  #inner(pick: (schema: Schema) => Schema | undefined): Rule[] {
    return this.rules.flatMap(({ schema, standing }) => (pick(schema) ? { schema: pick(schema)!, standing } : []));
  }

  #findChoices(): Choice[] | undefined {
    const [first, ...others] = [
      ...this.#unions.flatMap((union) => (union.kind === 'choices' ? [union.choices] : [])),
      ...this.parts.flatMap((part) =>
        part.enum ? [part.enum.map((value) => ({ value, label: labelFor(value) }))] : [],
      ),
    ];
    return first?.filter(({ value }) => others.every((list) => list.some((other) => deepEqual(value, other.value))));
  }

  #findPositions(): Map<string, Member> {
    const least = this.get('minItems') ?? 0;
    return new Map(
      this.get('prefixItems')!.map((_, index) => [
        String(index),
        { rules: this.#inner(({ prefixItems }) => prefixItems?.[index]), required: index < least },
      ]),
    );
  }
}

/** As `{}` and `true` do. */
const saysNothing = (schema: Schema): boolean =>
  ['type', 'enum', 'const', 'properties', 'items', 'allOf', 'anyOf', 'oneOf', 'broken'].every(
    (keyword) => schema[keyword as keyof Schema] === undefined,
  );
