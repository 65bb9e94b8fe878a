import { App } from './app.ts';
import { readDocument, type RjDocument } from './document/read.ts';
import { Reporter, type Diagnostic } from './document/reporter.ts';
import type { Registry } from './plugins/registry.ts';
import { toProblem, type Report } from './problems.ts';
import { Runtime, type Host } from './runtime.ts';
import { observeBatches } from './store/changes.ts';
import { deepEqual } from './store/data.ts';
import { keepUnchanged, toPlain } from './store/plain.ts';
import { defer, flushed } from './store/scheduler.ts';
import type { StoreWrite } from './store/store.ts';
import { openViewArea } from './view/view-area.ts';

export interface StageOptions extends Pick<Host, 'element' | 'headers' | 'allowedOrigins'> {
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
  #anchor?: ChildNode;
  #app?: App;
  #alert?: HTMLElement;
  #loading?: AbortController;
  /** What the host and the user did to the data while a document was on its way. It is done again on that one's. */
  #early: { data?: unknown; writes: StoreWrite[] } | undefined = { writes: [] };

  constructor(options: StageOptions) {
    this.#options = options;
    this.#reporter = new Reporter(options.onError);
    this.runtime = new Runtime({
      ...options,
      report: (problem) => {
        const outer = this.#app?.document.report;
        return outer ? outer(problem) : this.runtime.waitFor(this.#reporter.report(problem));
      },
      replaceDocument: (next) => {
        if (!this.#early) this.runtime.waitFor(this.#show(next, undefined, this.#supersede()));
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
    defer(() => this.runtime.connected.set(this.#options.element.isConnected));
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

  async #load(obtain: Obtain, signal: AbortSignal, report?: Report): Promise<void> {
    try {
      const source = await obtain(signal);
      const next = source === undefined ? undefined : await readDocument(source);
      if (signal.aborted) return;
      if (next) return await this.#show({ ...next, report }, this.#early?.data ?? this.override, signal);
      this.#clear();
      this.#early = undefined;
    } catch (error) {
      if (signal.aborted) return;
      this.#clear();
      this.#reporter = new Reporter(this.#options.onError);
      const diagnostic = await this.#reporter.report(toProblem(error, 'load'));
      if (diagnostic && !signal.aborted) this.#showAlert(diagnostic.message);
    }
  }

  async #show(next: RjDocument, data: unknown, signal: AbortSignal): Promise<void> {
    this.#clear();
    this.#reporter = new Reporter(this.#options.onError, next.text);
    const app = (this.#app = new App(next, this.runtime, this.#anchor!));
    const started = this.#redoEarly(() => app.start(data));
    this.#early = undefined;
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
    this.#alert?.remove();
    this.#app = this.#alert = undefined;
    const { element } = this.#options;
    if (this.#anchor?.parentNode !== element) this.#anchor = openViewArea(element);
  }

  #showAlert(message: string): void {
    this.#alert = Object.assign(document.createElement('p'), {
      role: 'alert',
      className: 'rj-alert',
      textContent: message,
    });
    this.#anchor!.before(this.#alert);
    this.#hideLoading();
  }

  #hideLoading(): void {
    for (const child of this.#options.element.querySelectorAll(':scope > [slot=loading]')) {
      child.toggleAttribute('hidden', true);
      child.toggleAttribute('data-rj-hidden', true);
    }
  }
}
