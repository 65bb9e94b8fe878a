import { ReactiveElement, type PropertyDeclarations, type PropertyValues } from 'lit';
import { Snapshots, Stage } from '../src/app/index.ts';
import { deepEqual, readPath, toList, toPlain, toProblem, type Collection } from '../src/base/index.ts';
import type { Diagnostic } from '../src/diagnostics/index.ts';
import { parseJson, readInline } from '../src/document/index.ts';
import { fetchDocument } from '../src/http/index.ts';
import { onRegistration, registered, registryOf, type PluginCollection } from '../src/plugins/index.ts';
import { Signal, type Cleanup, type Runtime } from '../src/store/index.ts';
import { Reference } from '../src/values/index.ts';
import { hearForms, useStyles } from '../src/view/index.ts';
import { debug, themes } from './chunks.ts';
import { corePlugin } from './core-plugin.ts';

const RULES = `
  reactive-json-root { display: block }
  reactive-json-root[hidden], [data-rj-hidden] { display: none !important }`;

const DIAGNOSTICS_KEPT = 100;

/** Lit's own converter would round a long integer. What is not JSON is reported when the attribute changes. */
function fromJson(text: string | null): unknown {
  try {
    return parseJson(text ?? 'null');
  } catch {
    return null;
  }
}

/** The `detail` of an `rj-change` event. */
export interface ChangeDetail {
  readonly data: unknown;
  /** What was written, as in `user.name`. The empty text stands for all the data. */
  paths: string[];
}

/**
 * Turns an RjBuild into a live interface. The document comes from `rjBuild`, else from `src`, else from a child
 * `<script>` of type `application/yaml`, `text/yaml` or `application/json`.
 *
 * @tagname reactive-json-root
 * @slot loading - Hidden once the view shows.
 * @fires {CustomEvent<null>} rj-ready - A document has rendered.
 * @fires {CustomEvent<ChangeDetail>} rj-change - The data was written to. Once for each batch of writes.
 * @fires {CustomEvent<Diagnostic>} rj-error - Something is wrong. Bubbles.
 */
export class ReactiveJsonRoot extends ReactiveElement {
  static override properties: PropertyDeclarations = {
    rjBuild: { attribute: false },
    maybeRawAppRjBuild: { attribute: false, noAccessor: true },
    rjBuildUrl: { attribute: 'src' },
    rjBuildFetchMethod: { attribute: 'method' },
    headersForRjBuild: { attribute: 'headers', converter: fromJson },
    dataOverride: { attribute: 'data-override', converter: fromJson },
    data: { attribute: false, noAccessor: true },
    plugins: { attribute: false },
    allowedOrigins: { attribute: 'allowed-origins' },
    debugMode: { attribute: 'debug', type: Boolean },
    theme: { reflect: true },
  };

  /** The document: an object, or JSON or YAML text. */
  declare rjBuild?: object | string | null;
  /** Where to load the document. When it changes, only the newest load counts. */
  declare rjBuildUrl?: string | null;
  /** `GET` or `POST`, for loading the document. */
  declare rjBuildFetchMethod?: string | null;
  /** Sent with every request of this root. */
  declare headersForRjBuild?: Record<string, string> | null;
  /** Stands in for the document's `data`. */
  declare dataOverride?: unknown;
  /** A collection, or an array of them, merged over the core and the registered ones. */
  declare plugins?: PluginCollection | PluginCollection[] | null;
  /** Space-separated. When set, requests go only to these and the page's own origin. */
  declare allowedOrigins?: string | readonly string[] | null;
  /** Shows the live data and the diagnostics under the view. */
  declare debugMode?: boolean;
  /** `default` for a finished look, or `bootstrap` for Bootstrap 5's classes. Any other value is no theme. */
  declare theme?: string | null;

  readonly #stage = new Stage({
    element: this,
    headers: () => ({ ...this.headersForRjBuild }),
    allowedOrigins: () => {
      const origins = this.allowedOrigins ?? undefined;
      return typeof origins === 'string' ? origins.split(/\s+/).filter(Boolean) : origins;
    },
    styled: () => this.#styled,
    onReady: () => this.#emit('rj-ready', null),
    onChange: (paths) => this.#emit('rj-change', this.#describeChange(paths)),
    onError: (diagnostic: Diagnostic) => {
      console.error(`[reactive-json] ${diagnostic.code}: ${diagnostic.message}`);
      this.#diagnostics.set([...this.#diagnostics.get().slice(1 - DIAGNOSTICS_KEPT), diagnostic]);
      this.#emit('rj-error', diagnostic, true);
    },
  });
  /** What the current document was asked for with. A host that passes an equal object again must not reset the page. */
  #request?: unknown[];
  #override: unknown;
  readonly #snapshots = new Snapshots();
  /** For the debug panel, which may be switched on after they were raised. */
  readonly #diagnostics = new Signal<readonly Diagnostic[]>([]);
  #hideDebugPanel?: Cleanup;
  /** Settles once the theme is applied or has failed. Unset in a root that never had one. */
  #styled?: Promise<void>;

  /** Another name for `rjBuild`. */
  get maybeRawAppRjBuild(): object | string | null | undefined {
    return this.rjBuild;
  }

  set maybeRawAppRjBuild(rjBuild: object | string | null | undefined) {
    this.rjBuild = rjBuild;
  }

  /** The current data, as a plain snapshot. Assigning replaces it and keeps the DOM that still fits. */
  get data(): unknown {
    return this.#snapshots.of(this.runtime.store.data);
  }

  set data(data: unknown) {
    this.#stage.assign(data);
  }

  /** @internal */
  get runtime(): Runtime {
    return this.#stage.runtime;
  }

  /** Reads the data at `user.name` or `~~.user.name`. */
  getData(path = '~~'): unknown {
    return readPath(this.data, new Reference(path).keys);
  }

  /** Writes the data at `user.name` or `~~.user.name`. `undefined` deletes the key. */
  setData(path: string, value: unknown): void {
    this.#stage.attempt(() => new Reference(path).locate(this.runtime.scope).write(toPlain(value)));
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (!text || (name !== 'headers' && name !== 'data-override')) return;
    try {
      JSON.parse(text);
    } catch (error) {
      const message = `The attribute "${name}" was ignored, because it is not JSON: ${toProblem(error).message}`;
      // Once the document is there, since a new one starts the diagnostics over.
      void this.updateComplete.then(() => this.runtime.host.report({ code: 'bad-value', message }));
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    useStyles(RULES, this);
    this.#followTheme();
    hearForms(this);
    onRegistration.add(this.#usePlugins);
    if (this.hasUpdated) this.#usePlugins();
    this.#stage.followConnection();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    onRegistration.delete(this.#usePlugins);
    this.#stage.followConnection();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override update(changed: PropertyValues<this>): void {
    super.update(changed);
    if (changed.has('theme')) this.#followTheme();
    if (changed.has('plugins') || !this.#request) this.#usePlugins();
    const overridden = changed.has('dataOverride') && this.#takeOverride();
    if (!this.#takeDocument(changed) && overridden) this.#stage.resetData();
    if (changed.has('debugMode')) this.runtime.waitFor(this.#followDebugMode());
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const result = await super.getUpdateComplete();
    await this.#stage.rendered();
    return result;
  }

  readonly #usePlugins = (): void => {
    this.#stage.usePlugins(registryOf([corePlugin, ...registered, ...(toList(this.plugins) as Collection[])]));
  };

  #followTheme(): void {
    if (!this.#styled && this.theme !== 'default' && this.theme !== 'bootstrap') return;
    const { runtime } = this;
    void themes.arrival.then(() => themes.code.applyTheme(this));
    const fail = (error: unknown): void => {
      runtime.effects.fail(error);
      addEventListener('online', retryThemes);
    };
    runtime.waitFor((this.#styled = themes.load().then(() => {}, fail)));
  }

  async #followDebugMode(): Promise<void> {
    if (this.debugMode) await debug.load();
    this.#hideDebugPanel?.();
    this.#hideDebugPanel = this.debugMode ? debug.loaded?.showDebugPanel(this.runtime, this.#diagnostics) : undefined;
  }

  #takeOverride(): boolean {
    const override = this.#stage.attempt(() => toPlain(this.dataOverride ?? undefined));
    if (deepEqual(override, this.#override)) return false;
    this.#stage.override = this.#override = override;
    return true;
  }

  /** Returns whether a new document is on its way. */
  #takeDocument(changed: PropertyValues<this>): boolean {
    const { rjBuild, rjBuildUrl: url } = this;
    if (this.#request && rjBuild != null && !changed.has('rjBuild')) return false;
    const method = this.rjBuildFetchMethod ?? 'GET';
    const request = rjBuild != null ? [snapshot(rjBuild)] : url ? [url, method, { ...this.headersForRjBuild }] : [];
    if (deepEqual(request, this.#request)) return false;
    this.#request = request;
    this.#diagnostics.set([]);
    if (rjBuild != null) this.#stage.load(() => request[0]);
    else if (url) this.#stage.load((signal) => fetchDocument(url, method, this.runtime.host, signal));
    else this.#stage.load(() => readInline(this));
    return true;
  }

  /** The snapshot is made only for a listener that reads it. */
  #describeChange(paths: string[]): ChangeDetail {
    const { data } = this.runtime.store;
    const snapshots = this.#snapshots;
    let snapshot: unknown;
    return {
      get data() {
        return (snapshot ??= snapshots.of(data));
      },
      paths,
    };
  }

  #emit(type: string, detail: unknown, bubbles = false): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles, composed: bubbles }));
  }
}

const retryThemes = (): void => themes.preload();

/** A document that is past the limits is passed on as it is: reading it will say so. */
function snapshot(rjBuild: object | string): unknown {
  try {
    return toPlain(rjBuild);
  } catch {
    return rjBuild;
  }
}
