import { isContainer, readKey, type Key, type Path } from '../base/index.ts';
import type { Block } from './block.ts';
import type { Binding } from './blueprint.ts';

/**
 * The literal text and attributes of a blueprint that own data could replace, as a tree of keys. Few blocks have such
 * data, so their bindings start only when some is found.
 */
export class Overlay {
  readonly #keys: Key[] = [];
  readonly #branches: Overlay[] = [];
  readonly #bindings: Binding[] = [];

  get possible(): boolean {
    return this.#keys.length > 0 || this.#bindings.length > 0;
  }

  add(keys: Path, binding: Binding): void {
    keys.reduce<Overlay>((overlay, key) => overlay.#branch(key), this).#bindings.push(binding);
  }

  /** Looks at a block's own data, in an effect. */
  discover(block: Block): void {
    const { own } = block.scope;
    if (this.#bindings.length > 0) this.#visit(block, own.get());
    else this.#keys.forEach((key, index) => this.#branches[index]!.#visit(block, own.read([key])));
  }

  #branch(key: Key): Overlay {
    // Views are compiled in order, so a key that is known is the latest.
    if (this.#keys.at(-1) !== key) {
      this.#keys.push(key);
      this.#branches.push(new Overlay());
    }
    return this.#branches.at(-1)!;
  }

  #visit(block: Block, data: unknown): void {
    if (!data) return;
    for (const binding of this.#bindings) block.activate(binding);
    if (isContainer(data)) this.#keys.forEach((key, index) => this.#branches[index]!.#visit(block, readKey(data, key)));
  }
}
