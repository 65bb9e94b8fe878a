import { noChange, nothing, type ElementPart } from 'lit';
import { directive, Directive, type DirectiveResult } from 'lit/directive.js';
import { untrack, type Scope } from '../store/index.ts';
import { layersOf } from './attributes/layers.ts';
import type { Attributes } from './attributes/names.ts';
import type { Block } from './block.ts';
import type { NodeContext } from './definitions.ts';
import { shownFor } from './stand-ins.ts';
import type { View } from './view.ts';

/** Lets a Lit template hold the document's views and attributes. One belongs to each component that renders. */
export class LitHost {
  readonly context: NodeContext;
  readonly blocks = new Set<Block>();

  constructor(context: NodeContext) {
    this.context = context;
    context.owner.onDispose(() => this.blocks.forEach((block) => block.dispose()));
  }

  /** For a child position: a view, which keeps its DOM from one render to the next. */
  view(view: View | undefined, scope = this.context.scope): DirectiveResult {
    return viewDirective(this, view, scope);
  }

  /** For an element position: attributes that came from the document or the data, through the safety filter. */
  spread(attributes: Attributes): DirectiveResult {
    return spreadDirective(this, attributes);
  }

  /** After a render, ends the views that Lit has dropped: those no longer in the same tree as `rendered`. */
  sweep(rendered: Node): void {
    if (this.blocks.size === 0) return;
    const root = rendered.getRootNode({ composed: true });
    for (const block of this.blocks) {
      const tree = shownFor(block.nodes[0]!).getRootNode({ composed: true });
      if (tree !== root && this.blocks.delete(block)) block.dispose();
    }
  }
}

const viewDirective = directive(
  class extends Directive {
    #view?: View;
    #scope?: Scope;
    #block?: Block;

    render(host: LitHost, view: View | undefined, scope: Scope): unknown {
      const sameData = scope.own === this.#scope?.own && scope.template === this.#scope.template;
      if (view === this.#view && sameData && !this.#block?.disposed) return noChange;
      this.#view = view;
      this.#scope = scope;
      this.#block = undefined;
      if (!view) return nothing;
      const fragment = new DocumentFragment();
      host.blocks.add((this.#block = untrack(() => view.mount(scope, fragment, null))));
      return fragment;
    }
  },
);

const spreadDirective = directive(
  class extends Directive {
    render(_host: LitHost, _attributes: Attributes): unknown {
      return noChange;
    }

    override update({ element }: ElementPart, [host, attributes]: [LitHost, Attributes]): unknown {
      layersOf(element).setBase(attributes, host.context.source);
      return noChange;
    }
  },
);
