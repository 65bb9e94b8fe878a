import { isContainer, isRecord, Lazy, readKey, type Fields, type Registry, type Report } from '../base/index.ts';
import { DefaultedSource, hasOtherKeys, Source, type Origin } from '../document/index.ts';
import { activity, Signal } from '../store/index.ts';
import { compileValue, isDynamic } from '../values/index.ts';
import { compileActions } from './actions.ts';
import { Blueprint, type Cursor } from './blueprint.ts';
import { addComponent } from './component.ts';
import { findDefinition } from './definitions.ts';
import { addTag } from './tag.ts';
import { addLoad, isLoad, Templates } from './templates.ts';
import { addText } from './text.ts';
import { mountBefore, showBefore, type Position, type View } from './view.ts';

const wakeWaiting = (): void => activity.changed();

/** An element that makes up a view may put one in it that is compiled already. */
const addCompiled = (view: View, cursor: Cursor): void =>
  cursor.blueprint.slot(cursor, (anchor, block) => void mountBefore(view, block.scope, anchor, block));

/** Turns one document into views, once. It makes no DOM and reads no data. `loadCode` comes before it. */
export class Compiler implements Origin {
  readonly plugins: Registry;
  readonly report: Report;
  readonly document: Source;
  readonly templates: Templates;
  /** How many nodes were compiled so far. */
  nodeCount = 0;
  readonly #defaults?: Source;
  readonly #arrivals = new Set<Promise<unknown>>();

  constructor(document: Fields, plugins: Registry, report: Report) {
    this.plugins = plugins;
    this.report = report;
    this.document = new Source(this, document);
    if (isRecord(document.typeDefaults)) this.#defaults = this.document.at('typeDefaults');
    this.templates = new Templates(this.document.at(document.templates == null ? 'listForms' : 'templates'));
  }

  /** The document's `renderView`, with every template that it can reach. */
  main(): View {
    const { document } = this;
    if (hasOtherKeys(document.value as Fields)) document.suspect('sections');
    const source = document.at('renderView');
    const lone = typeof source.get('type') === 'string' || isLoad(source);
    const blueprint = new Blueprint();
    this.add(source, blueprint.start({}, lone ? [0] : []));
    this.templates.compileWaiting();
    return blueprint;
  }

  view(source: Source, position: Position = {}): View {
    if (isLoad(source)) return this.templates.load(source, position);
    const blueprint = new Blueprint();
    this.add(source, blueprint.start(position));
    return blueprint;
  }

  /** Compiles a node with its definition, now or when its chunk has arrived. An effect that got `undefined` then runs again. */
  withDefinition<D, T>(entry: D | Lazy<D>, compile: (definition: D) => T): () => T | undefined {
    const here = entry instanceof Lazy ? entry.loaded : entry;
    const compiled = here && compile(here);
    if (here || !(entry instanceof Lazy)) return () => compiled;
    const late = new Signal<T | undefined>(undefined);
    // Compiled on arrival, so that the mistakes of a view that is not shown yet are reported too.
    const arrive = (): void =>
      this.document.attempt(() => {
        late.set(compile(entry.loaded!));
        this.templates.compileWaiting();
      });
    const { chunk } = entry;
    this.#arrivals.add(
      chunk.load().then(arrive, (error: unknown) => {
        this.document.fail(error);
        void chunk.arrival.then(arrive);
        globalThis.addEventListener?.('online', wakeWaiting);
      }),
    );
    return () => {
      // A chunk that failed is needed again when its node appears, at each write while that waits, and back online.
      if (!chunk.loaded) {
        activity.track();
        chunk.retry();
      }
      return late.get();
    };
  }

  /** Resolves once the chunks of its nodes have arrived or failed, also those that are asked for meanwhile. */
  async settled(): Promise<void> {
    for (const arrival of this.#arrivals) {
      await arrival;
      this.#arrivals.delete(arrival);
    }
  }

  /** Adds any view to a blueprint. A node that cannot be compiled is reported and left out. */
  add(source: Source, cursor: Cursor): void {
    this.nodeCount++;
    source.attempt(() => {
      if (source.value instanceof Blueprint) addCompiled(source.value, cursor);
      else if (!isContainer(source.value) || isDynamic(source.value)) addText(source, cursor);
      else if (typeof source.get('type') === 'string') this.#addNode(this.withDefaults(source), cursor);
      else if (isLoad(source)) addLoad(source, cursor);
      else this.#addEach(source, cursor);
    });
  }

  /** A node with the `typeDefaults` of its type. Those that are written in that section get none, and so cannot multiply. */
  withDefaults(node: Source): Source {
    const section = this.#defaults;
    if (!section) return node;
    const type = node.get('type') as string;
    const isWrapper = readKey(this.plugins.entry('element', type), 'becomes');
    const types = (isWrapper ? [type, 'Input'] : [type]).filter((name) => isRecord(section.get(name)));
    if (types.length === 0 || node.path[0] === section.key) return node;
    return types.reduce((own, name) => new DefaultedSource(own, section.at(name)), node);
  }

  #addEach(source: Source, cursor: Cursor): void {
    if (source.has('content')) source.suspect('typeless');
    for (const child of source.children()) this.add(child, { ...cursor, keys: cursor.keys.concat(child.key!) });
  }

  #addNode(source: Source, cursor: Cursor): void {
    const actions = compileActions(source.at('actions'), cursor);
    const { hidden } = actions;
    const lang =
      readKey(source.get('attributes'), 'lang') == null ? undefined : compileValue(source.at('attributes').at('lang'));
    const inside = hidden || lang ? new Blueprint().start(cursor, cursor.keys, cursor.depth) : cursor;
    const definition = findDefinition(source, 'element', source.get('type') as string);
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
