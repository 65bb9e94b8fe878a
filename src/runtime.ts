import { Signal } from '@lit-labs/signals';
import type { RjDocument } from './document/read.ts';
import { Registry } from './plugins/registry.ts';
import { toProblem, type Report } from './problems.ts';
import { EffectGroup, type Cleanup } from './store/effect.ts';
import type { Owner } from './store/owner.ts';
import { defer } from './store/scheduler.ts';
import { Scope } from './store/scope.ts';
import { Store } from './store/store.ts';

/** What the engine needs from the element that it runs in. */
export interface Host {
  readonly element: HTMLElement;
  readonly report: Report;
  /** Headers for every request. */
  headers(): Record<string, string>;
  /** The origins that requests may go to besides the page's own, or `undefined` for any. */
  allowedOrigins(): readonly string[] | undefined;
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
  readonly connected = new Signal.State(false);
  readonly #plugins = new Signal.State(new Registry([]));
  readonly #pending = new Set<Promise<unknown>>();
  #structure?: Signal.State<object>;
  #restructured = false;

  constructor(host: Host) {
    this.host = host;
    this.effects = new EffectGroup((error) => host.report(toProblem(error)));
  }

  /** The current plugins. The calling effect runs again when they change. */
  get plugins(): Registry {
    return this.#plugins.get();
  }

  set plugins(plugins: Registry) {
    this.#plugins.set(plugins);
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

  /** A value that changes, for the calling effect, whenever views come or go anywhere in this root. */
  structure(): object {
    return (this.#structure ??= new Signal.State({})).get();
  }

  restructured(): void {
    if (!this.#structure || this.#restructured) return;
    this.#restructured = true;
    defer(() => {
      this.#restructured = false;
      this.#structure?.set({});
    });
  }
}
