import type { Lazy } from '../lazy.ts';
import type { Fields } from '../store/data.ts';
import { toDefinition } from './adapters.ts';
import type {
  ActionDefinition,
  ElementDefinition,
  LazyAction,
  ReactionDefinition,
  TransformerDefinition,
} from './definitions.ts';

/** Plugins by family and name. An entry is a definition, or a plain function or class as `adapters.ts` takes them. */
export type Collection = Partial<Record<string, Fields>>;

/** The families that a document names with `type` or `what`, and what the engine gets from each. */
export interface Families {
  element: ElementDefinition | Lazy<ElementDefinition>;
  action: ActionDefinition | LazyAction;
  reaction: ReactionDefinition | Lazy<ReactionDefinition>;
  attributeTransformer: TransformerDefinition | Lazy<TransformerDefinition>;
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

const lowerFirst = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

/** The plugins of one root, the core among them. */
export class Registry {
  readonly collection: Collection;
  readonly #lookups = new Map<string, [family: string, name: string]>();

  constructor(collections: readonly (Collection | null | undefined)[]) {
    // Documents write `hide` for the action `Hide`. Merging under one spelling lets either override the other.
    this.collection = mergeCollections(
      collections.map((collection) => {
        const actions = Object.entries(collection?.action ?? {}).map(([name, entry]) => [lowerFirst(name), entry]);
        return { ...collection, action: Object.fromEntries(actions) as Fields };
      }),
    );
  }

  names(family: string): string[] {
    return Object.keys(this.collection[family] ?? {});
  }

  /** An entry as it was registered. */
  entry(family: string, name: string): unknown {
    this.#lookups.set(`${family} ${name}`, [family, name]);
    const entries = this.collection[family];
    const key = family === 'action' ? lowerFirst(name) : name;
    return entries && Object.hasOwn(entries, key) ? entries[key] : undefined;
  }

  /** An entry as a definition, whichever way it was written. */
  find<F extends keyof Families>(family: F, name: string): Families[F] | undefined {
    const entry = this.entry(family, name);
    return entry == null ? undefined : toDefinition(family, name, entry);
  }

  /** Whether another registry gives the same answer to all that was asked of this one, so that a view can stay. */
  agreesWith(other: Registry): boolean {
    return [...this.#lookups.values()].every(
      ([family, name]) => this.entry(family, name) === other.entry(family, name),
    );
  }
}
