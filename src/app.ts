import type { RjDocument } from './document/read.ts';
import { Ledger } from './http/ledger.ts';
import { lazy, settled } from './lazy.ts';
import type { Registry } from './plugins/registry.ts';
import type { Runtime } from './runtime.ts';
import type { Block } from './view/block.ts';
import { Compiler } from './view/compiler.ts';

const dataSources = lazy(() => import('./http/data-sources.ts'));

/** One document, running in a root: compiled, given its data, and shown before an anchor. */
export class App {
  readonly document: RjDocument;
  readonly #runtime: Runtime;
  readonly #anchor: ChildNode;
  /** The requests that fill the current data. */
  #sources?: AbortController;
  /** Resolves when the blocking ones among them have settled. */
  #dataReady?: Promise<void>;
  #block?: Block;
  #compiler?: Compiler;
  #disposed = false;

  constructor(document: RjDocument, runtime: Runtime, anchor: ChildNode) {
    this.document = document;
    this.#runtime = runtime;
    this.#anchor = anchor;
  }

  /** Resolves once the view is mounted, or once the app was disposed of first. */
  async start(data: unknown): Promise<void> {
    this.resetData(data);
    await this.#render();
  }

  /** Starts over with other data, the document's own if there is none, and runs `additionalDataSource` on it. */
  resetData(data: unknown): void {
    const { rjBuild } = this.document;
    const { store, scope, plugins, host, effects } = this.#runtime;
    this.#sources?.abort();
    Ledger.of(this.#runtime).resets++;
    store.reset(data === undefined ? (rjBuild.data ?? {}) : data);
    if (rjBuild.additionalDataSource == null) return;
    const { signal } = (this.#sources = new AbortController());
    const section = new Compiler(rjBuild, plugins, host.report).document.at('additionalDataSource');
    this.#dataReady = dataSources
      .load()
      .then((code) => code.loadSources(section, scope, signal))
      .catch(effects.fail);
  }

  /** Builds the view again with the same data, if a change of plugins affects it. */
  async usePlugins(plugins: Registry): Promise<void> {
    if (this.#block && !this.#compiler?.plugins.agreesWith(plugins)) await this.#render();
  }

  dispose(): void {
    this.#disposed = true;
    this.#block?.remove();
    this.#sources?.abort();
    Ledger.of(this.#runtime).close();
  }

  async #render(): Promise<void> {
    const runtime = this.#runtime;
    const compiler = (this.#compiler = new Compiler(this.document.rjBuild, runtime.plugins, runtime.host.report));
    const view = compiler.main();
    await settled(compiler.needed);
    // The data may be reset meanwhile, with blocking sources of its own.
    for (let awaited; awaited !== this.#dataReady;) await (awaited = this.#dataReady);
    if (this.#disposed || compiler !== this.#compiler) return;
    if (!compiler.plugins.agreesWith(runtime.plugins)) return this.#render();
    this.#block?.remove();
    this.#block = view.mount(runtime.scope, this.#anchor.parentNode!, this.#anchor);
    runtime.waitFor(settled(compiler.wanted));
  }
}
