import type { Path } from '../../base/index.ts';
import type { Source } from '../../document/index.ts';
import { compileValue, type Getter } from '../../values/index.ts';

interface Part {
  readonly source: Source;
  /** From the node to the part. */
  readonly keys: Path;
  getter?: Getter;
}

/** Plugins get plain values and hand them back. This finds where in one node the document wrote each of them. */
export class Written {
  static readonly #all = new WeakMap<Source, Written>();
  readonly #parts = new Map<unknown, Part>();

  static of(node: Source): Written {
    if (!Written.#all.has(node)) Written.#all.set(node, new Written(node));
    return Written.#all.get(node)!;
  }

  private constructor(node: Source) {
    // Breadth first: of two equal texts, the node's own key is the likelier one.
    const queue: Part[] = [{ source: node, keys: [] }];
    for (const part of queue) {
      const { source, keys } = part;
      if (source !== node && !this.#parts.has(source.value)) this.#parts.set(source.value, part);
      for (const child of source.children()) queue.push({ source: child, keys: [...keys, child.key!] });
    }
  }

  find(value: unknown): Part | undefined {
    return this.#parts.get(value);
  }

  getter(value: unknown): Getter | undefined {
    const part = this.find(value);
    return part && (part.getter ??= compileValue(part.source));
  }
}
