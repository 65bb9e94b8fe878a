import { Registry, toProblem, type Report } from '../base/index.ts';
import type { FileText, RjDocument } from '../document/index.ts';
import type { Cleanup, EffectGroup } from './effect.ts';
import type { Owner } from './owner.ts';
import { defer } from './scheduler.ts';
import { Scope } from './scope.ts';
import { Observable, Signal } from './signal.ts';
import { Store } from './store.ts';

/** What the engine needs from the element that it runs in. */
export interface Host {
  readonly element: HTMLElement;
  readonly report: Report;
  /** Headers for every request. */
  headers(): Record<string, string>;
  /** The origins that requests may go to besides the page's own, or `undefined` for any. */
  allowedOrigins(): readonly string[] | undefined;
  /** Runs a change to many nodes of the view. */
  inBulk(change: () => void): void;
  /** Reads a reply as a document, and loads the code that it needs. Rejects with an `RjError`. */
  readDocument(text: FileText): Promise<RjDocument>;
  /** Replaces the document with a reply, unless the host has asked for another one meanwhile. */
  replaceDocument(next: RjDocument): void;
}

/** What all the views of one root share. It outlives a change of document. */
export class Runtime {
  readonly host: Host;
  readonly store = new Store({});
  readonly effects: EffectGroup;
  /** The scope of the top level. */
  readonly scope: Scope = new Scope(this, this.store.root);
  readonly connected = new Signal(false);
  readonly #plugins = new Signal(new Registry([]));
  readonly #pending = new Set<Promise<unknown>>();
  readonly #nowhere = new Map<string, Store>();
  #structure?: Observable;
  #restructured = false;

  constructor(host: Host) {
    this.host = host;
    this.effects = { fail: (error) => host.report(toProblem(error)) };
  }

  /** The current plugins. The calling effect runs again when they change. */
  get plugins(): Registry {
    return this.#plugins.get();
  }

  set plugins(plugins: Registry) {
    this.#plugins.set(plugins);
  }

  /** An empty store that refuses writes, for this reason. Views follow it, so one that roots shared would keep them all. */
  nowhere(reason: string): Store {
    if (!this.#nowhere.has(reason)) this.#nowhere.set(reason, new Store(undefined, reason));
    return this.#nowhere.get(reason)!;
  }

  /** Runs `start` whenever the root joins a page, and what it returns when the root leaves or the owner ends. */
  whileConnected(owner: Owner, start: () => Cleanup | undefined): void {
    owner.watch(
      () => this.connected.get(),
      (connected) => (connected ? start() : undefined),
    );
  }

  /** Holds back `updateComplete` and `rj-ready` until some rendering is done. A rejection is reported. */
  waitFor(work: Promise<unknown>): void {
    const settled = work.catch(this.effects.fail).finally(() => this.#pending.delete(settled));
    this.#pending.add(settled);
  }

  /** The work that `waitFor` was given and that has not ended. */
  get pending(): Promise<unknown>[] {
    return [...this.#pending];
  }

  /** Has the calling effect run again whenever views come or go anywhere in this root. */
  followStructure(): void {
    (this.#structure ??= new Observable()).track();
  }

  restructured(): void {
    if (!this.#structure || this.#restructured) return;
    this.#restructured = true;
    defer(() => {
      this.#restructured = false;
      this.#structure?.changed();
    });
  }
}
