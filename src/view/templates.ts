import { isContainer, isRecord, LIMITS, type Path } from '../base/index.ts';
import { MergedSource, type Source } from '../document/index.ts';
import { currentWork, Owner, type Scope, type Work } from '../store/index.ts';
import type { Block } from './block.ts';
import { Blueprint, type Cursor } from './blueprint.ts';
import { compileEntry, overridesOf } from './load-scope.ts';
import { compilerOf, mountBefore, type Position, type View } from './view.ts';

export const NOTHING: View = new Blueprint();
export const TOO_MUCH_WORK = `This would build more than ${LIMITS.work} rows and templates in one update.`;
/** A runaway template that built more templates than this is taken back: the browser would be slow to lay it out. */
const KEPT = 5000;

export const isLoad = (source: Source): boolean => source.has('load') && typeof source.get('type') !== 'string';

/** A `load` node: its template, and the blueprint that it stands in, if any. */
type Load = [template: Template, within?: Blueprint];

/** A template's view. It is compiled after the view that loads it, because it may load itself. */
class Template implements View {
  readonly #source: Source;
  readonly #position: Position;
  #view?: View;
  #loads: Load[] = [];
  #nodeCount = 0;
  readonly #unfolded: { all?: number; certain?: number } = {};
  #multiplies?: boolean;
  #runaway = false;
  #lastChance?: Work;

  constructor(source: Source, position: Position) {
    this.#source = source;
    this.#position = position;
  }

  compile(): View {
    if (this.#view) return this.#view;
    const compiler = compilerOf(this.#source);
    const before = compiler.nodeCount;
    this.#loads = compiler.templates.loads = [];
    this.#view = compiler.view(this.#source, this.#position);
    compiler.templates.loads = [];
    this.#nodeCount = compiler.nodeCount - before;
    return this.#view;
  }

  /**
   * The nodes that the templates inside it add up to: all, or those that no condition or component stands around.
   * `NaN` if these recurse, where the data decides.
   */
  #unfold(which: 'all' | 'certain', depth = 0): number {
    const unfolded = this.#unfolded;
    if (unfolded[which] === undefined && depth <= LIMITS.depth) {
      unfolded[which] = NaN;
      const view = this.compile();
      unfolded[which] = this.#loads
        .filter(([, within]) => which === 'all' || within === view || isLoad(this.#source))
        .reduce((sum, [inner]) => sum + inner.#unfold(which, depth + 1) + inner.#nodeCount, 0);
    }
    return unfolded[which] ?? NaN;
  }

  mount(scope: Scope, parent: ParentNode, before: Node | null): Block {
    // Ten templates that each load the next ten times are never deep, and would fill the memory.
    if ((this.#multiplies ??= (this.#unfold('all') || this.#unfold('certain')) > LIMITS.unfolded)) {
      this.#source.report('limit', `This template unfolds to more than ${LIMITS.unfolded} nodes.`);
    } else if (scope.depth > LIMITS.depth) {
      this.#stop(`Views are nested more than ${LIMITS.depth} levels deep. Does this template load itself without end?`);
    } else if (!this.#runaway) {
      const work = currentWork();
      const done = work.done++;
      // Past the limit each template is shown once more, so that the rest of the page is there.
      if (work.exceeds() && this.#lastChance === work) this.#stop(TOO_MUCH_WORK);
      if (work.exceeds()) this.#lastChance = work;
      const block = this.compile().mount(scope, parent, before);
      if (!this.#runaway || work.done - done < KEPT) return block;
      block.remove();
    }
    return NOTHING.mount(scope, parent, before);
  }

  /** One that loads itself twice has 2^200 more branches to go down: it is off until this update is over. */
  #stop(message: string): void {
    if (this.#runaway) return;
    this.#source.report('limit', message);
    this.#runaway = true;
    queueMicrotask(() => (this.#runaway = false));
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
  loads: Load[] = [];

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
    const enter = compileEntry(node, this.#written(node), position);
    return {
      mount(scope, parent, before) {
        // Parameters may need an owner before there is a block: what owns them is then the block's.
        const owners: { early?: Owner; block?: Block } = {};
        const owner = (): Owner => owners.block ?? (owners.early ??= new Owner(scope.runtime.effects));
        const block = (owners.block = template.mount(enter(scope, owner), parent, before));
        if (owners.early) block.own(owners.early);
        return block;
      },
    };
  }

  /** What a `load` node shows, as it is written. */
  sourceOf(node: Source): Source {
    const source = this.#written(node);
    const overrides = overridesOf(node, source);
    return overrides.length > 0 && isRecord(source.value)
      ? new MergedSource(source, node, Object.fromEntries(overrides))
      : source;
  }

  /** The scope inside the template of a `load` node, for a look at the document that mounts nothing. */
  scopeInside(node: Source, scope: Scope, owner: Owner): Scope {
    return compileEntry(node, this.#written(node))(scope, () => owner);
  }

  #written(node: Source): Source {
    return this.#section.at(String(node.get('load')));
  }

  #find(name: unknown, node: Source, { namespace, blueprint }: Partial<Cursor>): View {
    if (isContainer(name) || !this.#section.has(String(name))) {
      const among = (this.#names ??= this.#section.children().map((template) => String(template.key)));
      const word = typeof name === 'string' ? name : JSON.stringify(name);
      node.at('load').report('unknown-template', `There is no template "${word}".`, { word, among });
      return NOTHING;
    }
    const source = this.#section.at(String(name));
    const overrides = overridesOf(node, source);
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
      template = new Template(this.sourceOf(node), {
        namespace,
      });
      this.#compiled.set(identity, template);
      this.#waiting.push(template);
    }
    this.loads.push([template, blueprint]);
    return template;
  }
}

export function addLoad(node: Source, cursor: Cursor): void {
  const view = compilerOf(node).templates.load(node, cursor);
  cursor.blueprint.slot(cursor, (anchor, block) =>
    mountBefore(view, scopeAt(block.scope, cursor.keys, cursor.depth), anchor, block),
  );
}

/** The scope of the view at a cursor's keys and depth, given that of its block. */
export function scopeAt(scope: Scope, keys: Path, depth: number): Scope {
  return keys.length === 0 && depth === 0 ? scope : scope.enter(scope.own.at(keys), scope.template, depth);
}
