import { MergedSource, type Source } from '../document/source.ts';
import { LIMITS } from '../limits.ts';
import { isContainer, isRecord, type Fields } from '../store/data.ts';
import type { Scope } from '../store/scope.ts';
import { compileLocation } from '../values/value.ts';
import type { Block } from './block.ts';
import { Blueprint, type Cursor } from './blueprint.ts';
import { mountBefore, type Position, type View } from './view.ts';

const NOTHING: View = new Blueprint();
const LOAD_KEYS = ['load', 'customDataLocation', 'keepTemplateContext'];

export const isLoad = (source: Source): boolean => source.has('load') && typeof source.get('type') !== 'string';

/** A template's view. It is compiled after the view that loads it, because it may load itself. */
class Template implements View {
  readonly #source: Source;
  readonly #position: Position;
  #view?: View;
  /** One entry for each `load` node in it. */
  #loads: Template[] = [];
  #nodeCount = 0;
  #unfolded?: number;
  #runaway = false;

  constructor(source: Source, position: Position) {
    this.#source = source;
    this.#position = position;
  }

  compile(): View {
    if (this.#view) return this.#view;
    const { compiler } = this.#source;
    const before = compiler.nodeCount;
    this.#loads = compiler.templates.loads = [];
    this.#view = compiler.view(this.#source, this.#position);
    compiler.templates.loads = [];
    this.#nodeCount = compiler.nodeCount - before;
    return this.#view;
  }

  /** The nodes that the templates inside it add up to. `NaN` for one that recurses, where the data decides. */
  #unfold(depth: number): number {
    if (this.#unfolded === undefined && depth <= LIMITS.depth) {
      this.#unfolded = NaN;
      this.compile();
      this.#unfolded = this.#loads.reduce((sum, inner) => sum + inner.#unfold(depth + 1) + inner.#nodeCount, 0);
    }
    return this.#unfolded ?? NaN;
  }

  /** Ten templates that each load the next ten times are never deep, and would fill the memory. Reports that. */
  multiplies(): boolean {
    const tooMany = this.#unfold(0) > LIMITS.unfolded;
    if (tooMany) this.#source.report('limit', `This template unfolds to more than ${LIMITS.unfolded} nodes.`);
    return tooMany;
  }

  mount(scope: Scope, parent: ParentNode, before: Node | null): Block {
    if (scope.depth > LIMITS.depth && !this.#runaway) {
      this.#source.report(
        'limit',
        `Views are nested more than ${LIMITS.depth} levels deep. Does this template load itself without end?`,
      );
      // One that loads itself twice has 2^200 more branches to go down: it is off until this update is over.
      this.#runaway = true;
      queueMicrotask(() => (this.#runaway = false));
    }
    return (this.#runaway || this.multiplies() ? NOTHING : this.compile()).mount(scope, parent, before);
  }
}

/** The `templates` section of a document. */
export class Templates {
  readonly #section: Source;
  /** One for each name, namespace and set of keys laid over it. */
  readonly #compiled = new Map<string, Template>();
  readonly #waiting: Template[] = [];
  #names?: string[];
  /** What the view that is being compiled loads. */
  loads: Template[] = [];

  constructor(section: Source) {
    this.#section = section;
  }

  compileWaiting(): void {
    for (const template of this.#waiting) template.compile();
    this.#waiting.length = 0;
  }

  /** The view of a `load` node, which opens a template context. */
  load(node: Source, position: Position): View {
    const template = this.#find(node.get('load'), node, position);
    const keepsContext = node.get('keepTemplateContext');
    const locate = node.has('customDataLocation') ? compileLocation(node.at('customDataLocation')) : undefined;
    return {
      mount(scope, parent, before) {
        const own = locate?.(scope) ?? scope.own;
        return template.mount(scope.enter(own, keepsContext ? scope.template : own, 1), parent, before);
      },
    };
  }

  #find(name: unknown, node: Source, { namespace }: Position): View {
    if (isContainer(name) || !this.#section.has(String(name))) {
      const among = (this.#names ??= this.#section.children().map((template) => String(template.key)));
      const word = typeof name === 'string' ? name : JSON.stringify(name);
      node.at('load').report('unknown-template', `There is no template "${word}".`, { word, among });
      return NOTHING;
    }
    const source = this.#section.at(String(name));
    const overrides = Object.entries(node.value as Fields).filter(([key]) => !LOAD_KEYS.includes(key));
    const merges = overrides.length > 0 && isRecord(source.value);
    if (overrides.length > 0 && Array.isArray(source.value)) {
      const [key] = overrides[0]!;
      node
        .at(key)
        .report('bad-value', `"${key}" does nothing on a list, which "${name}" is. Put it on a Phantom around this.`);
    }
    const identity = JSON.stringify([name, namespace, merges && overrides]);
    let template = this.#compiled.get(identity);
    if (!template) {
      template = new Template(merges ? new MergedSource(source, node, Object.fromEntries(overrides)) : source, {
        namespace,
      });
      this.#compiled.set(identity, template);
      this.#waiting.push(template);
    }
    this.loads.push(template);
    return template;
  }
}

export function addLoad(node: Source, cursor: Cursor): void {
  const view = node.compiler.templates.load(node, cursor);
  cursor.blueprint.slot(cursor, (anchor, block) => mountBefore(view, scopeAt(block.scope, cursor), anchor, block));
}

/** The scope of the view at a cursor, given that of its block. */
export function scopeAt(scope: Scope, { keys, depth }: Cursor): Scope {
  return keys.length === 0 && depth === 0 ? scope : scope.enter(scope.own.at(keys), scope.template, depth);
}
