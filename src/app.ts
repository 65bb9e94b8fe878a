import type { RjDocument } from './document/read.ts';
import type { Registry } from './plugins/registry.ts';
import type { Runtime } from './runtime.ts';
import { Owner } from './store/owner.ts';
import type { Block } from './view/block.ts';
import { Compiler } from './view/compiler.ts';

/** One document, running in a root: compiled, given its data, and shown before an anchor. */
export class App {
  readonly document: RjDocument;
  readonly #runtime: Runtime;
  readonly #anchor: ChildNode;
  /** What belongs to the current data, such as the requests that fill it. */
  #dataOwner?: Owner;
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
    await this.#render(this.resetData(data));
  }

  /** Starts over with other data, the document's own if there is none. Resolves when the view may show. */
  resetData(data: unknown): Promise<void> {
    this.#dataOwner?.dispose();
    this.#dataOwner = new Owner(this.#runtime.effects);
    this.#runtime.store.reset(data === undefined ? (this.document.rjBuild.data ?? {}) : data);
    return Promise.resolve();
  }

  /** Builds the view again with the same data, if a change of plugins affects it. */
  async usePlugins(plugins: Registry): Promise<void> {
    if (this.#block && !this.#compiler?.plugins.agreesWith(plugins)) await this.#render();
  }

  dispose(): void {
    this.#disposed = true;
    this.#block?.remove();
    this.#dataOwner?.dispose();
  }

  async #render(dataReady?: Promise<void>): Promise<void> {
    const runtime = this.#runtime;
    const compiler = (this.#compiler = new Compiler(this.document.rjBuild, runtime.plugins, runtime.host.report));
    const view = compiler.main();
    await Promise.allSettled([dataReady, ...[...compiler.needed].map((code) => code.load())]);
    if (this.#disposed || compiler !== this.#compiler) return;
    if (!compiler.plugins.agreesWith(runtime.plugins)) return this.#render();
    this.#block?.remove();
    this.#block = view.mount(runtime.scope, this.#anchor.parentNode!, this.#anchor);
    runtime.waitFor(Promise.allSettled([...compiler.wanted].map((code) => code.load())));
  }
}
