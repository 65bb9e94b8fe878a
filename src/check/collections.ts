import { Lazy } from '../lazy.ts';
import type { Collection } from '../plugins/registry.ts';
import type { Fields } from '../store/data.ts';

/** A collection with each lazy entry replaced by what it loads. */
export async function loadCollection(collection: Collection): Promise<Collection> {
  const loaded: Collection = {};
  for (const [family, entries] of Object.entries(collection)) {
    const definitions: Fields = (loaded[family] = {});
    for (const [name, entry] of Object.entries(entries ?? {})) {
      definitions[name] = entry instanceof Lazy ? await entry.load() : entry;
    }
  }
  return loaded;
}
