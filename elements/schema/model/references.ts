import { isContainer, readKey, readPath, type Path } from '../../../src/base/index.ts';
import { fromPointer } from './schema.ts';

/** A part of a schema as it was written. */
export interface Written {
  readonly value: unknown;
  readonly path: Path;
}

function absolute(reference: string, base: string): string {
  try {
    return new URL(reference, base).href.replace(/#$/, '');
  } catch {
    return reference;
  }
}

/** Finds what a `$ref` names, in what is at hand. Nothing is ever fetched. */
export class References {
  /** The parts that have a URI, by an `$id` or an `$anchor`. */
  readonly #named = new Map<string, Written>();
  readonly #bases = new Map<unknown, string>();
  readonly #documents: unknown[];

  /** `around` are the values that hold the schema, the nearest first. One may be the OpenAPI document that it is from. */
  constructor(schema: unknown, around: unknown[]) {
    this.#documents = [schema, ...around];
    this.#named.set('schema:/', { value: schema, path: [] });
    this.#index(schema, [], 'schema:/');
  }

  /** `from` is the schema that has the reference. */
  find(reference: string, from: unknown): Written | undefined {
    const uri = absolute(reference, this.#bases.get(from) ?? 'schema:/');
    const [resource = '', pointer = ''] = uri.split('#');
    if (!pointer.startsWith('/')) return this.#named.get(uri);
    const keys = fromPointer(pointer);
    const documents = reference.startsWith('#') ? this.#documents.map((value) => ({ value, path: [] })) : [];
    return [this.#named.get(resource), ...documents]
      .map((start) => ({ value: readPath(start?.value, keys), path: [...(start?.path ?? []), ...keys] }))
      .find(({ value }) => value !== undefined);
  }

  #index(value: unknown, path: Path, base: string): void {
    if (!isContainer(value)) return;
    const [id, anchor] = [readKey(value, '$id'), readKey(value, '$anchor') ?? readKey(value, '$dynamicAnchor')];
    if (typeof id === 'string') {
      const uri = absolute(id, base);
      this.#named.set(uri, { value, path });
      base = uri.split('#')[0]!;
    }
    if (typeof anchor === 'string') this.#named.set(`${base}#${anchor}`, { value, path });
    this.#bases.set(value, base);
    for (const [key, child] of Object.entries(value)) this.#index(child, [...path, key], base);
  }
}
