import { isRecord, mapFields } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import type { Cell, Scope } from '../store/index.ts';
import { compileCondition, compileLocation, compileUrl, compileValue, constant, type Getter } from '../values/index.ts';
import { compileAttributes } from './attributes/compile.ts';
import type { Attributes } from './attributes/names.ts';
import { compilerOf, type Position, type View } from './view.ts';

export type JsonType = 'string' | 'number' | 'boolean' | 'array' | 'object';

export interface PropOptions {
  required?: boolean;
  /** Stands in for a property that is not written. */
  default?: unknown;
  /** Another name that is accepted for it. */
  alias?: string;
  /** What a literal value should be. It describes, for the schema and the checker; nothing is converted. */
  type?: JsonType | readonly JsonType[];
  /** The values that mean something. */
  oneOf?: readonly unknown[];
}

/** One property of a definition: what it means to an author, and how to compile what they wrote. */
export interface Prop<T = unknown> extends PropOptions {
  readonly kind: string;
  readonly description: string;
  /** What a `list` or a `map` holds. */
  readonly of?: Prop;
  /** The keys of a `shape`. */
  readonly props?: Props;
  /** Gets a source whose value is `undefined` when the property is not written. */
  compile(source: Source, position: Position): Getter<T>;
}

export type Props = Record<string, Prop>;

/** The properties of one node in one scope. Each is evaluated when it is read, and an effect follows only those. */
export type Args<P extends Props> = { readonly [Name in keyof P]: P[Name] extends Prop<infer T> ? T : never };

/** Makes a kind of property. Most features need none but those below. */
export const kind =
  <T>(name: string, compile: Prop<T>['compile']) =>
  (description: string, options?: PropOptions): Prop<T> => ({ kind: name, description, compile, ...options });

/** Any value, with its references and expressions evaluated. */
export const value = kind('value', compileValue);

/** A value taken as it is written. */
export const literal = kind('literal', (source) => constant(source.value));

/** A place in the data to read and write. */
export const location = kind<Cell | undefined>('location', compileLocation);

/** Text, a reference or a list of segments; `undefined` when it is empty or was refused. */
export const url = kind('url', compileUrl);

/** Attributes for a tag, with `className` and `htmlFor` under those names. They are checked when they are applied. */
export const attributes = kind<Attributes>('attributes', compileAttributes);

/** Anything that may stand in `renderView`; `undefined` when it is not written. */
export const view = kind<View | undefined>('view', (source, position) =>
  constant(source.value == null ? undefined : compilerOf(source).view(source, position)),
);

/** A list whose items are all of one kind. */
export function list<T>(description: string, of: Prop<T>, options?: PropOptions): Prop<T[]> {
  const compile: Prop<T[]>['compile'] = (source, position) => {
    const getters = source.items().map((item) => of.compile(item, position));
    return (scope) => getters.map((getter) => getter(scope));
  };
  return { ...kind('list', compile)(description, options), of };
}

/** A map whose values are all of one kind. */
export function map<T>(description: string, of: Prop<T>, options?: PropOptions): Prop<Record<string, T>> {
  const compile: Prop<Record<string, T>>['compile'] = (source, position) => {
    const getters = mapFields(isRecord(source.value) ? source.value : {}, (_, key) =>
      of.compile(source.at(key), position),
    );
    return (scope) => mapFields(getters, (getter) => getter(scope));
  };
  return { ...kind('map', compile)(description, options), of };
}

/** An object with known keys. */
export function shape<P extends Props>(description: string, props: P, options?: PropOptions): Prop<Args<P>> {
  return { ...kind('shape', (source, position) => compileProps(props, source, position))(description, options), props };
}

/** A `shape` that may also have condition keys. Its `holds` evaluates them, in another scope if one is given. */
export function conditional<P extends Props>(
  description: string,
  props: P,
): Prop<{ args: Args<P>; holds(scope?: Scope): boolean }> {
  return {
    kind: 'conditional',
    description,
    props,
    compile(source, position) {
      const args = compileProps(props, source, position);
      const condition = compileCondition(source);
      return (scope) => ({ args: args(scope), holds: (other = scope) => condition(other) });
    },
  };
}

const GETTERS = Symbol();
const SCOPE = Symbol();

/** What all the nodes of one definition share. */
interface Layout {
  readonly entries: [name: string, prop: Prop][];
  /** Has an accessor for each property. */
  readonly Bound: new (getters: Getter[], scope: Scope) => object;
  /** The constant of each property that a node does not write. Most nodes write few. */
  readonly unwritten: (Getter | undefined)[];
}

const layouts = new WeakMap<Props, Layout>();

function layoutOf(props: Props): Layout {
  const known = layouts.get(props);
  if (known) return known;
  class Bound {
    readonly [GETTERS]: Getter[];
    readonly [SCOPE]: Scope;

    constructor(getters: Getter[], scope: Scope) {
      this[GETTERS] = getters;
      this[SCOPE] = scope;
    }
  }
  const entries = Object.entries(props);
  entries.forEach(([name], index) =>
    Object.defineProperty(Bound.prototype, name, {
      get(this: Bound): unknown {
        return this[GETTERS][index]!(this[SCOPE]);
      },
    }),
  );
  const layout = { entries, Bound, unwritten: [] };
  layouts.set(props, layout);
  return layout;
}

export function compileProps<P extends Props>(props: P, node: Source, position: Position = {}): Getter<Args<P>> {
  const { entries, Bound, unwritten } = layoutOf(props);
  // These change `attributes`, written or not.
  const transforms = node.has('attributeTransforms');
  const getters = entries.map(([name, prop], index) => {
    const key = prop.alias && !node.has(name) && node.has(prop.alias) ? prop.alias : name;
    const shared = !transforms && !prop.required && !node.has(key);
    if (shared && unwritten[index]) return unwritten[index];
    const written = node.at(key);
    if (written.value === undefined && prop.required) {
      node.suspect('missing', `"${name}" is missing here.`, { property: { name, among: props } });
    }
    const getter = prop.compile(
      written.value == null && prop.default !== undefined ? node.standIn(prop.default) : written,
      position,
    );
    if (shared && getter.constant) unwritten[index] = getter;
    return getter;
  });
  return (scope) => new Bound(getters, scope) as Args<P>;
}
