import type { Source } from '../document/index.ts';
import type { Owner, Scope } from '../store/index.ts';
import type { Block } from './block.ts';
import type { Compiler } from './compiler.ts';

/** A compiled view, which can be put in the DOM any number of times. */
export interface View {
  /** Builds the view's nodes and puts them in `parent`, before `before`. The caller disposes of the block. */
  mount(scope: Scope, parent: ParentNode, before: Node | null): Block;
}

/** What a view inherits from the tags around it when it is compiled. */
export interface Position {
  /** Of SVG or MathML; HTML has none. */
  readonly namespace?: string;
}

/** Mounts a view before an anchor, for as long as an owner lasts. */
export function mountBefore(view: View, scope: Scope, anchor: ChildNode, owner: Owner): Block {
  return owner.own(view.mount(scope, anchor.parentNode!, anchor));
}

/** Shows whichever view `choose` gives before an anchor, and replaces it when that changes. */
export function showBefore(choose: () => View | undefined, scope: Scope, anchor: ChildNode, owner: Owner): void {
  owner.watch(choose, (view) => {
    const block = view?.mount(scope, anchor.parentNode!, anchor);
    return () => (owner.disposed ? block?.dispose() : block?.remove());
  });
}

/** The compiler that made a source. */
export const compilerOf = (source: Source): Compiler => source.origin as Compiler;
