import type { Source } from '../document/index.ts';
import { Compiler, isLoad, type Cursor, type Position, type View } from '../view/index.ts';

/** The page's own compiler, which also notes the nodes that it meets and the templates that they load. */
export class Inspector extends Compiler {
  readonly nodes: Source[] = [];
  readonly #loaded = new Set<string>();

  override add(source: Source, cursor: Cursor): void {
    this.#note(source);
    super.add(source, cursor);
  }

  override view(source: Source, position?: Position): View {
    if (isLoad(source)) this.#note(source);
    return super.view(source, position);
  }

  /** A page compiles only the templates that it can reach. A plugin may load any of the others. */
  compileUnused(templates: Source): void {
    for (const template of templates.children()) {
      if (!this.#loaded.has(String(template.key))) this.compileAll(template);
    }
  }

  /** Compiles a view and all that it loads. */
  compileAll(source: Source): void {
    this.view(source);
    this.templates.compileWaiting();
  }

  #note(source: Source): void {
    if (typeof source.get('type') === 'string') this.nodes.push(source);
    else if (isLoad(source)) this.#loaded.add(String(source.get('load')));
  }
}
