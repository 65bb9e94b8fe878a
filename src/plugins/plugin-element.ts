import type { PropertyValues } from 'lit';
import { Chunk, type Fields } from '../base/index.ts';
import { say } from '../values/index.ts';
import { RjElement, type Placement } from '../view/index.ts';
import type { ElementContext } from './types.ts';

export const plain = new Chunk(() => import('./plain/index.ts'));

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

  /**
   * One of the library's own texts, for the plugins that come with it. Static, to leave the name to other plugins' classes.
   *
   * @internal
   */
  static say(element: PluginElement, key: string, english: string, values?: Fields): string {
    return say(element.placement.scope, key, english, values);
  }

  override attach(placement: Placement): void {
    this.#nextContext = plain.code.elementContexts(placement, {
      view: (view, scope) => super.show(view, scope),
      spread: (attributes) => super.spread(attributes),
    });
    this.#context = this.#nextContext();
    super.beginRendering(placement);
  }

  protected override update(changed: PropertyValues): void {
    this.#context = this.#nextContext!();
    super.update(changed);
  }
}
