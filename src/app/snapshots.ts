import { isContainer, mapFields, readKey, type Fields } from '../base/index.ts';

interface Copied {
  readonly original: unknown;
  readonly copy: unknown;
  /** By key, for a list or a map. */
  readonly parts?: Copied[] | Record<string, Copied>;
}

function copyOf(original: unknown, last: Copied | undefined): Copied {
  if (last && last.original === original) return last;
  if (!isContainer(original)) return { original, copy: original };
  const part = (value: unknown, key: string | number): Copied => copyOf(value, readKey(last?.parts, key) as Copied);
  if (Array.isArray(original)) {
    const parts = original.map(part);
    return { original, parts, copy: parts.map(({ copy }) => copy) };
  }
  const parts = mapFields(original as Fields, part);
  return { original, parts, copy: mapFields(parts, ({ copy }) => copy) };
}

/**
 * Copies of the data for a host. Frameworks edit their state in place before they assign it back, and had that been the
 * store's own value, the assignment would seem to change nothing. Each copy shares its unchanged branches with the last.
 */
export class Snapshots {
  #last?: Copied;

  of(data: unknown): unknown {
    return (this.#last = copyOf(data, this.#last)).copy;
  }
}
