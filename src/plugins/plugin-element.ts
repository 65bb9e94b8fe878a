import type { PropertyValues } from 'lit';
import { lazy } from '../lazy.ts';
import { RjElement } from '../view/rj-element.ts';
import type { Placement } from './definitions.ts';
import type { ElementContext } from './types.ts';

/** All that runs plugins written as functions and classes. A page that has none never downloads it. */
export const plainPlugins = lazy(() => import('./plain/index.ts'));

const SHARED = 'props evaluate view spread report path datafield currentData globalDataContext templateContext';

/** What plugins know as `RjElement`: the engine's element, with what a function element is called with as its members. */
export class PluginElement extends RjElement {
  #nextContext?: () => ElementContext;
  #context?: ElementContext;

  static {
    // `attributes` is the DOM's.
    for (const name of [...SHARED.split(' '), 'evaluatedAttributes']) {
      Object.defineProperty(this.prototype, name, {
        get(this: PluginElement): unknown {
          return this.#context?.[name.replace('evaluatedA', 'a') as keyof ElementContext];
        },
      });
    }
  }

  override attach(placement: Placement): void {
    placement.owner.watch(
      () => plainPlugins.get(),
      (plain) => {
        if (!plain) return;
        this.#nextContext = plain.elementContexts(placement, {
          view: (view, scope) => super.show(view, scope),
          spread: (attributes) => super.spread(attributes),
        });
        this.#context = this.#nextContext();
        super.beginRendering(placement);
      },
    );
  }

  protected override update(changed: PropertyValues): void {
    this.#context = this.#nextContext!();
    super.update(changed);
  }
}
