import { ahead, deepEqual, isContainer, keepUnchanged, mapFields, type Fields, type Registry } from '../base/index.ts';
import type { RjDocument } from '../document/index.ts';
import { Ledger, loadSources } from '../http/index.ts';
import type { Runtime } from '../store/index.ts';
import { readTranslations } from '../values/index.ts';
import { Compiler, loadCode, type Block, type ViewArea } from '../view/index.ts';
import { loadTakeover, takeover } from './load-takeover.ts';

/** Resolves once a document can be compiled. Rejects with a `load` error. */
export const loadCodeOf = ({ rjBuild }: RjDocument, plugins: Registry): Promise<unknown> =>
  loadCode({ ...rjBuild, data: undefined }, plugins);

/** A map of views shows them in the order of its keys. Elsewhere that order means nothing, and servers change it. */
function orderOf(view: unknown): unknown {
  if (!isContainer(view)) return undefined;
  if ('type' in view || 'load' in view) return orderOf((view as Fields).content);
  return Object.entries(view).map(([key, inner]) => [key, orderOf(inner)]);
}

function viewsOf({ rjBuild: { renderView, templates, listForms, typeDefaults, translations } }: RjDocument): unknown[] {
  return [
    renderView,
    templates,
    listForms,
    typeDefaults,
    translations,
    orderOf(renderView),
    mapFields({ ...(templates as Fields) }, orderOf),
  ];
}

/** One document, running in a root: compiled, given its data, and shown in the root's view area. */
export class App {
  document: RjDocument;
  readonly #runtime: Runtime;
  readonly #area: ViewArea;
  /** Resolves when the blocking requests among those that fill the current data have settled. */
  #dataReady?: Promise<void>;
  #block?: Block;
  #compiler?: Compiler;
  #disposed = false;

  constructor(document: RjDocument, runtime: Runtime, area: ViewArea) {
    this.document = document;
    this.#runtime = runtime;
    this.#area = area;
  }

  /** Resolves once the view is mounted, or once the app was disposed of first. */
  async start(data: unknown): Promise<void> {
    this.#translate();
    this.resetData(data);
    // Plugins may have come since the document was read.
    const { needs } = this.#runtime.plugins;
    await (needs && !needs.loaded ? this.#renderAgain() : this.#render());
  }

  /** Starts over with other data, the document's own if there is none, and runs `additionalDataSource` on it. */
  resetData(data: unknown): void {
    const { rjBuild } = this.document;
    const { store, scope, plugins, host, effects } = this.#runtime;
    const ledger = Ledger.of(this.#runtime);
    const start = data === undefined ? (rjBuild.data ?? {}) : data;
    ledger.startOver(start);
    store.reset(start);
    if (rjBuild.additionalDataSource == null || ahead) return;
    const section = new Compiler(rjBuild, plugins, host.report).document.at('additionalDataSource');
    this.#dataReady = loadSources(section, scope, ledger.epoch).catch(effects.fail);
  }

  /** Whether the view on show is that of another document too. */
  shows(next: RjDocument): boolean {
    return !!this.#block && deepEqual(viewsOf(this.document), viewsOf(next));
  }

  /** Goes on as a document that it `shows`. To requests, that is a new document like any other. */
  async become(next: RjDocument): Promise<void> {
    Ledger.of(this.#runtime).close();
    this.document = next;
    this.#translate();
    this.resetData(keepUnchanged(next.rjBuild.data, this.#runtime.store.data));
    await this.#dataReady;
  }

  /** Builds the view again with the same data, after another script took it. Leaves the old nodes to that script. */
  async recover(): Promise<void> {
    if (!this.#block) return;
    this.#block.dispose();
    this.#block = undefined;
    await this.#render();
  }

  /** Builds the view again with the same data, if a change of plugins affects it. */
  async usePlugins(plugins: Registry): Promise<void> {
    if (this.#block && !this.#compiler?.plugins.agreesWith(plugins)) await this.#renderAgain();
  }

  dispose(): void {
    this.#disposed = true;
    this.#block?.remove();
    Ledger.of(this.#runtime).close();
  }

  #translate(): void {
    const runtime = this.#runtime;
    runtime.translator = readTranslations(
      new Compiler(this.document.rjBuild, runtime.plugins, runtime.host.report).document,
    );
  }

  /** Other plugins may need other code. */
  async #renderAgain(): Promise<void> {
    await loadCodeOf(this.document, this.#runtime.plugins);
    if (!this.#disposed) await this.#render();
  }

  async #render(): Promise<void> {
    const runtime = this.#runtime;
    const compiler = (this.#compiler = new Compiler(this.document.rjBuild, runtime.plugins, runtime.host.report));
    const view = compiler.main();
    // The data may be reset meanwhile, with blocking sources of its own.
    for (let awaited; awaited !== this.#dataReady;) await (awaited = this.#dataReady);
    const root = runtime.host.element;
    const takingOver = loadTakeover(runtime)?.then(() => takeover.code.whenReady(root));
    if (takingOver) await takingOver;
    if (this.#disposed || compiler !== this.#compiler) return;
    if (!compiler.plugins.agreesWith(runtime.plugins)) return this.#renderAgain();
    this.#block?.remove();
    const mount = (): void => void (this.#block = view.mount(runtime.scope, root, this.#area.anchor));
    if (takingOver) runtime.waitFor(takeover.code.takeOver(root, mount));
    else mount();
    runtime.waitFor(compiler.settled());
  }
}
