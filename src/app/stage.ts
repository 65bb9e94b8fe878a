import { ahead, deepEqual, keepUnchanged, toPlain, toProblem, type Registry, type Report } from '../base/index.ts';
import { loadAdvice, Reporter, type Diagnostic } from '../diagnostics/index.ts';
import { fileOf, readDocument, withIncludes, type RjDocument } from '../document/index.ts';
import { fetchDocument } from '../http/index.ts';
import { defer, flushed, Owner, Runtime, type Host, type StoreWrite } from '../store/index.ts';
import { rootMoved, ViewArea } from '../view/index.ts';
import { App, loadCodeOf } from './app.ts';
import { observeBatches } from './changes.ts';
import { loadTakeover } from './load-takeover.ts';

export interface StageOptions extends Pick<Host, 'element' | 'headers' | 'allowedOrigins'> {
  /** What a view waits for, so that it never shows without its theme. It must not reject. */
  styled?(): Promise<void> | undefined;
  onReady(): void;
  onChange(paths: string[]): void;
  onError(diagnostic: Diagnostic): void;
}

type Obtain = (signal: AbortSignal) => unknown;

/** The life of a root: documents come and go on it, and its data and its problems are told to the page. */
export class Stage {
  readonly runtime: Runtime;
  /** Stands in for the data of each document that the host gives. */
  override: unknown;
  readonly #options: StageOptions;
  #reporter: Reporter;
  readonly #area: ViewArea;
  #app?: App;
  #alert?: { element: HTMLElement; message: string };
  #loading?: AbortController;
  /** What the host and the user did to the data while a document was on its way. It is done again on that one's. */
  #early: { data?: unknown; writes: StoreWrite[] } | undefined = { writes: [] };

  constructor(options: StageOptions) {
    this.#options = options;
    this.#reporter = new Reporter(options.onError);
    this.#area = new ViewArea(options.element, () => this.#recover());
    this.runtime = new Runtime({
      ...options,
      report: (problem) => {
        const document = this.#app?.document;
        const outer = document?.report && !fileOf(document, problem) && document.report;
        return outer ? outer(problem) : this.runtime.waitFor(this.#reporter.report(problem));
      },
      inBulk: (change) => this.#area.unwatched(change),
      readDocument: (text) => this.#read(text),
      replaceDocument: (next) => {
        if (!this.#early) this.runtime.waitFor(this.#showReply(next, this.#supersede()));
      },
    });
    const { store, effects } = this.runtime;
    observeBatches(store, options.onChange, effects.fail);
    store.observers.add((write) => this.#app ?? this.#early?.writes.push(write));
  }

  /** Runs work for the host, and reports what it throws. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.runtime.effects.fail(error);
      return undefined;
    }
  }

  /** Shows the document that `obtain` gives, unless a newer one is asked for first. It may give none. */
  load(obtain: Obtain, report?: Report): void {
    const signal = this.#supersede();
    this.#early ??= { writes: [] };
    if (!this.#app) this.resetData();
    this.runtime.waitFor(this.#load(obtain, signal, report));
  }

  /** Replaces all the data, as `root.data = …` does. */
  assign(outside: unknown): void {
    const { store } = this.runtime;
    const data = this.attempt(() => toPlain(outside ?? undefined));
    if (data === undefined) return;
    if (this.#early) this.#early = { data, writes: [] };
    // The view on show belongs to the last document, and would take the next one's data for an edit.
    if (!this.#early || !this.#app) store.reset(keepUnchanged(data, store.data));
  }

  /** Starts over from `override`, keeping the DOM that still fits. */
  resetData(): void {
    const { store } = this.runtime;
    if (!this.#app) this.#redoEarly(() => store.reset(this.#early?.data ?? this.override ?? {}));
    // A host that hands back what `rj-change` told it has nothing new to say.
    else if (!deepEqual(this.override, store.data)) void this.#app.resetData(keepUnchanged(this.override, store.data));
  }

  usePlugins(plugins: Registry): void {
    this.runtime.plugins = plugins;
    if (this.#app) this.runtime.waitFor(this.#app.usePlugins(plugins));
  }

  /** Deferred, so that a root which is only being moved never counts as gone. */
  followConnection(): void {
    this.#area.dropCopy();
    defer(() => {
      this.runtime.connected.set(this.#options.element.isConnected && !ahead);
      rootMoved.changed();
    });
  }

  /** Resolves once nothing is loading and the DOM shows the data. */
  async rendered(): Promise<void> {
    do {
      await Promise.all(this.runtime.pending);
      await flushed();
    } while (this.runtime.pending.length > 0);
  }

  #supersede(): AbortSignal {
    this.#loading?.abort();
    return (this.#loading = new AbortController()).signal;
  }

  async #read(source: unknown): Promise<RjDocument> {
    const { host } = this.runtime;
    const include = async (url: string): Promise<RjDocument> =>
      readDocument(await fetchDocument(url, 'GET', host), loadAdvice);
    const document = await withIncludes(await readDocument(source, loadAdvice), host.element.baseURI, include);
    await Promise.all([
      loadCodeOf(document, this.runtime.plugins),
      this.#options.styled?.(),
      loadTakeover(this.runtime),
    ]);
    return document;
  }

  async #load(obtain: Obtain, signal: AbortSignal, report?: Report): Promise<void> {
    let source: unknown;
    try {
      // Beside the document. A failure counts when that is read.
      loadTakeover(this.runtime)?.catch(() => {});
      source = await obtain(signal);
      const next = source === undefined ? undefined : await this.#read(source);
      if (signal.aborted) return;
      if (next) return await this.#show({ ...next, report }, this.#early?.data ?? this.override, signal);
      this.#clear();
      this.#early = undefined;
    } catch (error) {
      if (signal.aborted) return;
      this.#clear();
      this.#reporter = new Reporter(this.#options.onError);
      const problem = toProblem(error, 'load');
      // The document is here, so what failed to load is a chunk.
      if (source !== undefined && problem.code === 'load')
        this.#whenOnline(() => this.load(() => source, report), signal);
      const diagnostic = await this.#reporter.report(problem);
      if (diagnostic && !signal.aborted) this.#showAlert(diagnostic.message);
    }
  }

  #whenOnline(retry: () => void, signal: AbortSignal): void {
    const owner = new Owner(this.runtime.effects);
    signal.addEventListener('abort', () => owner.dispose());
    this.runtime.whileConnected(owner, () => {
      addEventListener('online', retry);
      return () => removeEventListener('online', retry);
    });
  }

  #showReply(next: RjDocument, signal: AbortSignal): Promise<void> {
    if (!this.#app?.shows(next)) return this.#show(next, undefined, signal);
    return this.#announce(this.#app.become(next), signal);
  }

  async #show(next: RjDocument, data: unknown, signal: AbortSignal): Promise<void> {
    this.#clear();
    this.#reporter = new Reporter(this.#options.onError, next);
    const app = (this.#app = new App(next, this.runtime, this.#area));
    next.problems?.forEach(this.runtime.host.report);
    const started = this.#redoEarly(() => app.start(data));
    this.#early = undefined;
    await this.#announce(started, signal);
  }

  async #announce(started: Promise<void>, signal: AbortSignal): Promise<void> {
    await started;
    if (signal.aborted) return;
    this.#hideLoading();
    void this.rendered().then(() => signal.aborted || this.#options.onReady());
  }

  #redoEarly<T>(reset: () => T): T {
    const writes = this.#early?.writes.splice(0) ?? [];
    const result = reset();
    for (const write of writes) this.attempt(() => this.runtime.store.write(write));
    return result;
  }

  #clear(): void {
    this.#app?.dispose();
    this.#alert?.element.remove();
    this.#app = this.#alert = undefined;
    this.#area.open();
  }

  #recover(): void {
    if (this.#alert) this.#showAlert(this.#alert.message);
    if (this.#app) this.runtime.waitFor(this.#app.recover().then(() => this.#hideLoading()));
  }

  #showAlert(message: string): void {
    const element = Object.assign(document.createElement('p'), {
      role: 'alert',
      className: 'rj-alert',
      textContent: message,
    });
    this.#alert = { element, message };
    this.#area.anchor.before(element);
    this.#hideLoading();
  }

  #hideLoading(): void {
    for (const child of this.#options.element.querySelectorAll(':scope > [slot=loading]')) {
      child.toggleAttribute('hidden', true);
      child.toggleAttribute('data-rj-hidden', true);
    }
  }
}
