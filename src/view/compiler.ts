import { hasOtherKeys } from '../document/read.ts';
import { Source } from '../document/source.ts';
import { lazy, Lazy, settled } from '../lazy.ts';
import type { Registry } from '../plugins/registry.ts';
import type { Report } from '../problems.ts';
import { isContainer, type Fields } from '../store/data.ts';
import { compileValue, isDynamic } from '../values/value.ts';
import { compileActions } from './actions.ts';
import { Blueprint, type Cursor } from './blueprint.ts';
import { addComponent } from './component.ts';
import { foresee } from './foresee.ts';
import { addTag } from './tag.ts';
import { addLoad, isLoad, Templates } from './templates.ts';
import { addText } from './text.ts';
import { showBefore, type Position, type View } from './view.ts';

/** Turns one document into views, once. It makes no DOM and reads no data. */
export class Compiler {
  readonly plugins: Registry;
  readonly report: Report;
  readonly document: Source;
  readonly templates: Templates;
  /** Code that must be here before the first event: the first render waits for it. */
  readonly needed = new Set<Lazy<unknown>>();
  /** Code that the document uses and whose nodes can appear when it arrives. */
  readonly wanted = new Set<Lazy<unknown>>();
  /** How many nodes were compiled so far. */
  nodeCount = 0;

  constructor(document: Fields, plugins: Registry, report: Report) {
    this.plugins = plugins;
    this.report = report;
    this.document = new Source(this, document);
    this.templates = new Templates(this.document.at(document.templates == null ? 'listForms' : 'templates'));
  }

  /** The document's `renderView`, with every template that it can reach. */
  main(): View {
    const { document } = this;
    if (hasOtherKeys(document.value as Fields)) document.suspect((slips) => slips.examineSections(document));
    const source = document.at('renderView');
    const lone = typeof source.get('type') === 'string' || isLoad(source);
    const blueprint = new Blueprint();
    this.add(source, blueprint.start({}, lone ? [0] : []));
    this.templates.compileWaiting();
    if ([...this.wanted].some((code) => !this.needed.has(code))) foresee(this);
    return blueprint;
  }

  view(source: Source, position: Position = {}): View {
    if (isLoad(source)) return this.templates.load(source, position);
    const blueprint = new Blueprint();
    this.add(source, blueprint.start(position));
    return blueprint;
  }

  need(code: unknown): void {
    if (!(code instanceof Lazy)) return;
    this.needed.add(code);
    code.load().catch((error: unknown) => this.document.fail(error));
  }

  /** Calls `compile` with a definition, now or when it has arrived. The result gives `undefined` until then. */
  withDefinition<D, T>(entry: D | Lazy<D>, compile: (definition: D) => T): () => T | undefined {
    const here = entry instanceof Lazy ? entry.value : entry;
    let compiled = here && compile(here);
    if (here || !(entry instanceof Lazy)) return () => compiled;
    this.wanted.add(entry);
    const get = (): T | undefined => {
      const definition = entry.get();
      return definition && (compiled ??= compile(definition));
    };
    // Compiled on arrival, so that the mistakes of a view that is not shown yet are reported too.
    entry
      .load()
      .then(get)
      .catch((error: unknown) => this.document.fail(error));
    return get;
  }

  /** Like `withDefinition`, for code that the first render waits for. */
  withCode<D, T>(entry: D | Lazy<D>, compile: (definition: D) => T): () => T | undefined {
    this.need(entry);
    return this.withDefinition(entry, compile);
  }

  /** Like `withDefinition`, for a definition that holds views. If it comes late, it waits for the code that they need. */
  withViews<D, T>(entry: D | Lazy<D>, compile: (definition: D) => T): () => T | undefined {
    const compiled = this.withDefinition(entry, compile);
    if (compiled()) return compiled;
    const ready = lazy(() =>
      settled(new Set([entry as Lazy<D>]))
        .then(() => settled(this.needed))
        .then(() => true),
    );
    this.wanted.add(ready);
    void ready.load();
    return () => (ready.get() ? compiled() : undefined);
  }

  /** Adds any view to a blueprint. A node that cannot be compiled is reported and left out. */
  add(source: Source, cursor: Cursor): void {
    this.nodeCount++;
    source.attempt(() => {
      if (!isContainer(source.value) || isDynamic(source.value)) addText(source, cursor);
      else if (typeof source.get('type') === 'string') this.#addNode(source, cursor);
      else if (isLoad(source)) addLoad(source, cursor);
      else this.#addEach(source, cursor);
    });
  }

  #addEach(source: Source, cursor: Cursor): void {
    if (source.has('content')) source.suspect((slips) => slips.examineTypeless(source));
    for (const child of source.children()) this.add(child, { ...cursor, keys: [...cursor.keys, child.key!] });
  }

  #addNode(source: Source, cursor: Cursor): void {
    const actions = compileActions(source.at('actions'), cursor);
    const { hidden } = actions;
    const written = source.at('attributes').at('lang');
    const lang = written.value == null ? undefined : compileValue(written);
    const inside = hidden || lang ? new Blueprint().start(cursor, cursor.keys, cursor.depth) : cursor;
    const definition = this.plugins.find('element', source.get('type') as string);
    if (definition) addComponent(source, definition, actions, inside);
    else addTag(source, actions, inside);
    if (inside === cursor) return;
    cursor.blueprint.slot(cursor, (anchor, block) => {
      const { scope } = block;
      const inner = lang ? scope.provide({ lang: () => lang(scope) ?? scope.inherited.lang?.() }) : scope;
      showBefore(() => (hidden?.(scope) ? undefined : inside.blueprint), inner, anchor, block);
    });
  }
}
