import type { Source } from '../document/source.ts';
import { compileValue, type Getter } from '../values/value.ts';

/** Plugins get plain values and hand them back. This finds where in one node the document wrote each of them. */
export class Written {
  static readonly #all = new WeakMap<Source, Written>();
  readonly #sources = new Map<unknown, Source>();
  readonly #getters = new Map<Source, Getter>();

  static of(node: Source): Written {
    if (!Written.#all.has(node)) Written.#all.set(node, new Written(node));
    return Written.#all.get(node)!;
  }

  private constructor(node: Source) {
    // Breadth first: of two equal texts, the node's own key is the likelier one.
    const queue = [node];
    for (const source of queue) {
      if (!this.#sources.has(source.value)) this.#sources.set(source.value, source);
      for (const child of source.children()) queue.push(child);
    }
  }

  get sources(): Source[] {
    return [...this.#sources.values()];
  }

  find(value: unknown): Source | undefined {
    return this.#sources.get(value);
  }

  getter(source: Source): Getter {
    if (!this.#getters.has(source)) this.#getters.set(source, compileValue(source));
    return this.#getters.get(source)!;
  }
}
