import { isRecord, readKey, type Fields, type Key, type Path } from '../../../src/base/index.ts';
import { readAnnotations, readConstraints, TIME, toKeys } from './keywords.ts';
import { readPattern } from './pattern.ts';
import { References } from './references.ts';
import { newSchema, withBases, type Schema } from './schema.ts';

/** Told of a part of the schema that cannot be used. */
export type Complain = (path: Path, why: string) => void;

const HOLD_ONE = /^(not|if|then|else|contains|propertyNames|additionalProperties|unevaluated(Items|Properties))$/;
const HOLD_SEVERAL = /^(allOf|anyOf|oneOf|prefixItems)$/;

const entriesOf = (map: unknown): [string, unknown][] =>
  isRecord(map) ? Object.entries(map).filter(([key]) => key !== '__proto__') : [];

class Reader {
  readonly #references: References;
  readonly #complain: Complain;
  /** Up to draft 7, a `$ref` makes the constraints beside it count for nothing. */
  readonly #refStandsAlone: boolean;
  readonly #known = new Map<unknown, Schema>();

  constructor(document: unknown, around: unknown[], complain: Complain) {
    this.#references = new References(document, around);
    this.#complain = complain;
    this.#refStandsAlone = /draft-0\d/.test(String(readKey(document, '$schema')));
  }

  read(written: unknown, path: Path): Schema {
    if (!isRecord(written)) return newSchema(path, written === false ? { never: true, not: newSchema(path) } : {});
    const known = this.#known.get(written);
    if (known) return known;
    const schema = newSchema(path, readAnnotations(written));
    this.#known.set(written, schema);
    const reference = written.$ref ?? written.$dynamicRef;
    const bases = typeof reference === 'string' ? this.#follow(reference, written, schema) : [];
    if (reference === undefined || !this.#refStandsAlone) {
      Object.assign(schema, readConstraints(written));
      this.#readInner(written, schema);
      bases.push(...(schema.allOf ?? []), ...this.#readDependencies(written, path));
      if (typeof written.pattern === 'string') schema.pattern = this.#pattern(written.pattern, [...path, 'pattern']);
      if (schema.formatName === 'time') bases.push(newSchema(path, { pattern: TIME, formatName: 'time' }));
    }
    if (bases.length > 0) schema.allOf = bases;
    return schema;
  }

  /** Cuts each reference that leads back to itself with no step into the data. No value could be checked against it. */
  breakCircles(): void {
    const [open, done] = [new Set<Schema>(), new Set<Schema>()];
    const visit = (schema: Schema): void => {
      if (done.has(schema)) return;
      open.add(schema);
      const { allOf = [], anyOf = [], oneOf = [], not, then, else: otherwise } = schema;
      const inner = [...allOf, ...anyOf, ...oneOf, not, schema.if, then, otherwise].filter((each) => !!each);
      if (inner.some((each) => open.has(each))) {
        this.#complain(schema.path, 'its "$ref" only leads back to itself, in a circle');
        for (const keyword of ['allOf', 'anyOf', 'oneOf', 'not', 'if'] as const) delete schema[keyword];
        schema.broken = true;
      } else inner.forEach(visit);
      open.delete(schema);
      done.add(schema);
    };
    this.#known.forEach(visit);
  }

  /** A part that could not be read allows anything, and that must not count against a value. */
  spareBroken(): void {
    const isBroken = (part: Schema | undefined): boolean => !!part && withBases(part).some(({ broken }) => broken);
    for (const schema of this.#known.values()) {
      if (isBroken(schema.not)) delete schema.not;
      if (isBroken(schema.if)) delete schema.if;
      if (!schema.oneOf?.some(isBroken)) continue;
      schema.allOf = [...(schema.allOf ?? []), newSchema(schema.path, { anyOf: schema.oneOf, broken: true })];
      delete schema.oneOf;
    }
  }

  #follow(reference: string, written: Fields, schema: Schema): Schema[] {
    const found = this.#references.find(reference, written);
    if (found) return [this.read(found.value, found.path)];
    const why = reference.startsWith('#') ? 'names nothing in it' : 'is in another file, and those are never fetched';
    this.#complain([...schema.path, '$ref'], `"${reference}" ${why}`);
    schema.broken = true;
    return [];
  }

  #readInner(written: Fields, schema: Schema): void {
    const read = (value: unknown, ...keys: Key[]): Schema => this.read(value, [...schema.path, ...keys]);
    const isTuple = Array.isArray(written.items);
    for (const [keyword, value] of entriesOf(written)) {
      const keep = (name: string, inner: unknown): void => void Object.assign(schema, { [name]: inner });
      if (Array.isArray(value)) {
        const name = keyword === 'items' ? 'prefixItems' : keyword;
        const readAt = (item: unknown, index: number): Schema => read(item, keyword, index);
        if (HOLD_SEVERAL.test(name) && value.length > 0) keep(name, value.map(readAt));
      } else if (HOLD_ONE.test(keyword)) {
        keep(keyword, read(value, keyword));
      } else if (keyword === (isTuple ? 'additionalItems' : 'items')) {
        keep('items', read(value, keyword));
      } else if (keyword === 'properties' || keyword === 'patternProperties') {
        const entries = entriesOf(value).flatMap(([key, inner]) => {
          const name = keyword === 'properties' ? key : this.#pattern(key, [...schema.path, keyword, key]);
          return name === undefined ? [] : [[name, read(inner, keyword, key)]];
        });
        keep(keyword, Object.fromEntries(entries));
      }
    }
  }

  /** Each as the `if` and `then` that it comes to. */
  #readDependencies(written: Fields, path: Path): Schema[] {
    return ['dependencies', 'dependentRequired', 'dependentSchemas'].flatMap((keyword) =>
      entriesOf(written[keyword]).map(([key, needs]) => {
        const place = [...path, keyword, key];
        return newSchema(place, {
          if: newSchema(place, { type: ['object'], required: [key] }),
          then: Array.isArray(needs) ? newSchema(place, { required: toKeys(needs) }) : this.read(needs, place),
        });
      }),
    );
  }

  #pattern(written: string, path: Path): string | undefined {
    const pattern = readPattern(written);
    if (pattern === undefined) this.#complain(path, 'a browser cannot read this pattern, so it is not checked');
    return pattern;
  }
}

/** Makes a copy of a schema that is safe to show and to validate with. Only what it reaches is read. */
export function readSchema(written: unknown, around: unknown[], complain: Complain): Schema {
  const reader = new Reader(written, around, complain);
  const schema = reader.read(written, []);
  reader.breakCircles();
  reader.spareBroken();
  return schema;
}
