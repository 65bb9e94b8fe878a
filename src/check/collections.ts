import { Lazy, type Collection, type Fields } from '../base/index.ts';

/** A collection with each lazy entry replaced by what it loads. */
export async function loadCollection(collection: Collection): Promise<Collection> {
  const loaded: Collection = {};
  for (const [family, entries] of Object.entries(collection)) {
    const definitions: Fields = (loaded[family] = {});
    for (const [name, entry] of Object.entries(entries ?? {})) {
      definitions[name] = entry instanceof Lazy ? await entry.chunk.load().then(() => entry.loaded) : entry;
    }
  }
  return loaded;
}
