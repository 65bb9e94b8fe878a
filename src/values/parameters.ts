import { isRecord, keepUnchanged, readPath, type Key, type Path } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import { Cell, Store, type Owner, type Scope } from '../store/index.ts';
import { followItems, type Items } from './items.ts';
import { compileValue, isDynamic, type Getter } from './value.ts';

const READ_ONLY = 'a parameter of "with" can be written only if it is a reference';

/** The `with` of a `load`, compiled: a getter for each entry, or the entries of a map among them. */
export type ParameterMap = Map<string, Getter | ParameterMap>;

export function compileParameters(source: Source): ParameterMap {
  const compile = (entry: Source): Getter | ParameterMap => {
    // YAML reads a bare `~` as null.
    if (entry.value === null) return compileValue(entry.standIn('~'));
    const getter = compileValue(entry);
    return isRecord(entry.value) && !isDynamic(entry.value) && !getter.constant ? compileParameters(entry) : getter;
  };
  return new Map(source.children().map((entry) => [String(entry.key), compile(entry)]));
}

/**
 * What `~` is in a template that was loaded `with` parameters. It holds no data: each key is read in the caller's scope
 * when it is asked for, and one that is a reference is that very place.
 */
export class ParameterCell extends Cell {
  readonly #entries: ParameterMap;
  readonly #caller: Scope;
  readonly #owner: () => Owner;
  #made?: Map<string, Cell>;

  /** `owner` keeps the cells of worked-out entries up to date. It is asked for only if one is needed. */
  constructor(entries: ParameterMap, caller: Scope, owner: () => Owner) {
    // Its store is where a key that no parameter has leads.
    super(caller.runtime.nowhere(READ_ONLY), undefined);
    this.#entries = entries;
    this.#caller = caller;
    this.#owner = owner;
  }

  override get place(): Cell {
    return this.#caller.template.place;
  }

  override get path(): Key[] {
    return this.place.path;
  }

  override get(): unknown {
    const entries = [...this.#entries.keys()].map((key) => [key, this.read([key])]);
    const whole = Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as unknown;
    return (this.value = keepUnchanged(whole, this.value));
  }

  override read(keys: Path): unknown {
    if (keys.length === 0) return this.get();
    const [entry, rest] = [this.#entries.get(String(keys[0])), keys.slice(1)];
    if (entry instanceof Map) return this.child(keys[0]!).read(rest);
    const reference = entry?.reference;
    if (reference) return this.#caller.read(reference.base(this.#caller), [...reference.keys, ...rest]);
    return readPath(entry?.(this.#caller), rest);
  }

  override child(key: Key): Cell {
    const entry = this.#entries.get(String(key));
    if (!entry) return this.store.root;
    if (!(entry instanceof Map) && entry.reference) return entry.reference.locate(this.#caller);
    const made = (this.#made ??= new Map<string, Cell>());
    if (!made.has(String(key))) made.set(String(key), this.#cellFor(entry));
    return made.get(String(key))!;
  }

  override keys(): Key[] {
    return [...this.#entries.keys()];
  }

  override item(key: Key): Cell {
    return this.child(key);
  }

  /** The items of a list that a parameter works out from stored ones, with their real places. */
  itemsOf(key: Key, keyPath: Path): (() => Items) | undefined {
    const entry = this.#entries.get(String(key));
    return entry && !(entry instanceof Map) ? followItems(entry, this.#caller, keyPath) : undefined;
  }

  #cellFor(entry: Getter | ParameterMap): Cell {
    if (entry instanceof Map) return new ParameterCell(entry, this.#caller, this.#owner);
    const store = new Store(entry.constant?.value, READ_ONLY);
    if (!entry.constant)
      this.#owner().watch(
        () => entry(this.#caller),
        (value) => store.reset(value),
      );
    return store.root;
  }
}
