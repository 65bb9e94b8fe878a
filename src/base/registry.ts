import { Lazy, type Chunk } from './chunk.ts';
import type { Fields } from './data.ts';

/** Plugins by family and name. An entry is a definition, or a plain function or class. */
export type Collection = Partial<Record<string, Fields>>;

/** Makes definitions of the entries that are plain functions or classes. */
export interface Adapter {
  readonly families: readonly string[];
  /** The code that those definitions call. */
  readonly chunk: Chunk<unknown>;
  adapt(family: string, name: string, entry: unknown): unknown;
}

/** Merges collections family by family. Where two have the same name, the last wins. */
export function mergeCollections(collections: readonly (Collection | null | undefined)[]): Collection {
  const merged: Record<string, Fields> = Object.create(null) as Record<string, Fields>;
  for (const collection of collections) {
    for (const [family, entries] of Object.entries(collection ?? {}))
      merged[family] = { ...merged[family], ...entries };
  }
  return { ...merged };
}

/** Whether an entry describes itself, as the built-ins do. Any other is a plain function or a class, or a mistake. */
const isDefinition = (entry: unknown): boolean => entry instanceof Lazy || Boolean((entry as Fields | null)?.props);

const lowerFirst = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

/** The plugins of one root, the core among them. */
export class Registry {
  readonly collection: Collection;
  readonly #lookups = Object.create(null) as Record<string, Set<string>>;
  readonly #adapter?: Adapter;

  constructor(collections: readonly (Collection | null | undefined)[], adapter?: Adapter) {
    this.#adapter = adapter;
    // Documents write `hide` for the action `Hide`. Merging under one spelling lets either override the other.
    this.collection = mergeCollections(
      collections.map((collection) => {
        const actions = Object.entries(collection?.action ?? {}).map(([name, entry]) => [lowerFirst(name), entry]);
        return { ...collection, action: Object.fromEntries(actions) as Fields };
      }),
    );
  }

  /** The code that must be here before a view is compiled with these plugins, if any. */
  get needs(): Chunk<unknown> | undefined {
    const isPlain = (family: string): boolean => !Object.values(this.collection[family] ?? {}).every(isDefinition);
    return this.#adapter?.families.some(isPlain) ? this.#adapter.chunk : undefined;
  }

  names(family: string): string[] {
    return Object.keys(this.collection[family] ?? {});
  }

  /** An entry as it was registered. */
  entry(family: string, name: string): unknown {
    (this.#lookups[family] ??= new Set()).add(name);
    const entries = this.collection[family];
    const key = family === 'action' ? lowerFirst(name) : name;
    return entries && Object.hasOwn(entries, key) ? entries[key] : undefined;
  }

  /** An entry as a definition, whichever way it was written. */
  definition(family: string, name: string): unknown {
    const entry = this.entry(family, name) ?? undefined;
    return entry === undefined || !this.#adapter || isDefinition(entry)
      ? entry
      : this.#adapter.adapt(family, name, entry);
  }

  /** Whether another registry gives the same answer to all that was asked of this one, so that a view can stay. */
  agreesWith(other: Registry): boolean {
    return Object.entries(this.#lookups).every(([family, names]) =>
      [...names].every((name) => this.entry(family, name) === other.entry(family, name)),
    );
  }
}
