import { Owner, type Job, type Scope } from '../store/index.ts';
import type { Binding, Blueprint } from './blueprint.ts';
import { detach } from './nodes.ts';
import { reinstate } from './stand-ins.ts';

/** A row with up to this many bindings updates them in one effect. Beyond, waking only the right one is cheaper. */
const SMALL_ROW = 8;

/** One live copy of a blueprint: a run of sibling nodes, and all that keeps them up to date. */
export class Block extends Owner implements Job {
  readonly scope: Scope;
  /** The blueprint's nodes, by index. */
  readonly nodes: ChildNode[];
  readonly last: ChildNode;
  /** Only for a small row. The blueprint of a long form is mounted once, and can then be collected. */
  readonly #blueprint?: Blueprint;
  #results?: unknown[];
  #overlaid?: Set<Binding>;

  constructor(blueprint: Blueprint, scope: Scope, nodes: ChildNode[], last: ChildNode) {
    super(scope.runtime.effects);
    this.scope = scope;
    this.nodes = nodes;
    this.last = last;
    const { bindings, overlay, setups } = blueprint;
    if (scope.own.isItem && bindings.length <= SMALL_ROW) {
      this.#blueprint = blueprint;
      if (bindings.length > 0 || overlay.possible) this.start(this);
    } else {
      for (const binding of bindings) this.#follow(binding);
      if (overlay.possible) this.watch(() => overlay.discover(this));
    }
    for (const setup of setups) {
      try {
        setup(this);
      } catch (error) {
        this.group.fail(error);
      }
    }
    scope.runtime.restructured();
  }

  get first(): ChildNode {
    return reinstate(this.nodes[0]!);
  }

  get readsWholeItems(): boolean {
    return true;
  }

  /** The one effect of a small row. */
  read(): void {
    const { bindings, overlay } = this.#blueprint!;
    const results = (this.#results ??= new Array<unknown>(bindings.length));
    overlay.discover(this);
    for (let index = 0; index < bindings.length; index++)
      results[index] = bindings[index]!.update(this, results[index]);
  }

  /** Starts a binding that only own data needs, if it is not running yet. */
  activate(binding: Binding): void {
    if (this.#overlaid?.has(binding)) return;
    (this.#overlaid ??= new Set()).add(binding);
    this.#follow(binding);
  }

  /** Its top-level nodes, as they are now. */
  range(): ChildNode[] {
    return nodesBetween(this.first, reinstate(this.last));
  }

  /** Disposes of it, and takes its nodes out of the DOM. */
  remove(): void {
    this.dispose();
    for (const node of this.range()) detach(node);
    this.scope.runtime.restructured();
  }

  #follow(binding: Binding): void {
    let last: unknown;
    this.watch(() => void (last = binding.update(this, last)));
  }
}

/** A run of siblings, both ends included. */
export function nodesBetween(first: ChildNode, last: ChildNode): ChildNode[] {
  const nodes = [first];
  for (let node: ChildNode | null = first; node !== last && (node = node.nextSibling);) nodes.push(node);
  return nodes;
}
