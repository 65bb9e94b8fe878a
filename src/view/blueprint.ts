import type { Path } from '../base/index.ts';
import type { Scope } from '../store/index.ts';
import { Block } from './block.ts';
import { insert } from './nodes.ts';
import { Overlay } from './overlay.ts';
import type { Position, View } from './view.ts';

/** A node that every copy of a view starts with. Compiling makes no DOM, so that a document can be checked in Node. */
export interface Sketch {
  create(document: Document): Node;
  readonly children?: Sketch[];
  /** Something is inserted before this node later. */
  readonly anchors?: boolean;
}

/** Keeps one node up to date. `last` is what it returned the time before, for that block. */
export interface Binding {
  update(block: Block, last: unknown): unknown;
}

/** Where the compiler is within a blueprint. */
export interface Cursor extends Position {
  readonly blueprint: Blueprint;
  readonly siblings: Sketch[];
  /** From the block's own data to the own data of the view being compiled. */
  readonly keys: Path;
  /** Tags between the top of the block and here. */
  readonly depth: number;
}

const ANCHOR: Sketch = { create: (document) => document.createComment(''), anchors: true };

/** A view as static markup to clone, and the work that brings a clone to life. Nodes go by their index in preorder. */
export class Blueprint implements View {
  readonly bindings: Binding[] = [];
  /** Run once for each copy. */
  readonly setups: ((block: Block) => void)[] = [];
  readonly overlay = new Overlay();
  readonly #roots: Sketch[] = [];
  #count = 0;
  #master?: Node;

  start({ namespace }: Position, keys: Path = [], depth = 0): Cursor {
    return { blueprint: this, siblings: this.#roots, keys, depth, namespace };
  }

  /** Returns the index of the node. Its children must be added before its next sibling. */
  add(cursor: Cursor, sketch: Sketch): number {
    // A block is known by its first and last nodes, so nothing may ever come before the first.
    if (this.#count === 0 && sketch.anchors) this.add(cursor, { ...ANCHOR, anchors: false });
    cursor.siblings.push(sketch);
    return this.#count++;
  }

  /** Reserves a place for nodes that come and go. `fill` runs once for each copy, and builds before the anchor. */
  slot(cursor: Cursor, fill: (anchor: ChildNode, block: Block) => void): void {
    const index = this.add(cursor, ANCHOR);
    this.setups.push((block) => fill(block.nodes[index]!, block));
  }

  mount(scope: Scope, parent: ParentNode, before: Node | null): Block {
    const copy = document.importNode((this.#master ??= this.#build()), true);
    const several = this.#roots.length > 1;
    const nodes = new Array<ChildNode>(this.#count);
    collect(this.#roots, (several ? copy.firstChild : copy) as ChildNode, nodes, 0);
    const block = new Block(this, scope, nodes, (several ? copy.lastChild : copy) as ChildNode);
    insert(parent, copy, before);
    return block;
  }

  #build(): Node {
    if (this.#count === 0) this.add(this.start({}), { ...ANCHOR, anchors: false });
    // In a template's document nothing loads, plays or upgrades.
    const { content } = document.createElement('template');
    const build = (sketch: Sketch): Node => {
      const node = sketch.create(content.ownerDocument);
      for (const child of sketch.children ?? []) node.appendChild(build(child));
      return node;
    };
    for (const root of this.#roots) content.appendChild(build(root));
    return this.#roots.length > 1 ? content : content.firstChild!;
  }
}

function collect(sketches: Sketch[], first: ChildNode, nodes: ChildNode[], index: number): number {
  let node = first;
  for (let at = 0; at < sketches.length; at++) {
    if (at > 0) node = node.nextSibling!;
    nodes[index++] = node;
    const { children } = sketches[at]!;
    if (children?.length) index = collect(children, node.firstChild!, nodes, index);
  }
  return index;
}
