import {
  isContainer,
  readKey,
  toProblem,
  type ErrorCode,
  type Fields,
  type Guess,
  type Key,
  type Path,
  type Problem,
  type Registry,
  type Report,
} from '../base/index.ts';

/** What the sources of one document share: where their problems go, and what their names mean. */
export interface Origin {
  readonly report: Report;
  readonly plugins: Registry;
}

/** The kinds of slip that the advice can take a closer look at. */
export type Slip = 'condition' | 'event' | 'missing' | 'sections' | 'subject' | 'text' | 'typeless' | 'what';

/** A problem that a closer look will put into words, or find to be none. Without a `message`, it is only suspected. */
export interface Suspicion extends Problem {
  slip: Slip;
  source: Source;
  /** For `missing`: the property, and all that its owner takes. */
  property?: { name: string; among: object };
  /** Where its RjBuild is written in another one. */
  within?: Path;
}

/** A value that the document wrote, and where. Only what comes from a source is ever read as a reference or a view. */
export class Source {
  readonly origin: Origin;
  readonly value: unknown;
  readonly parent: Source | undefined;
  readonly key: Key | undefined;

  constructor(origin: Origin, value: unknown, parent?: Source, key?: Key) {
    this.origin = origin;
    this.value = value;
    this.parent = parent;
    this.key = key;
  }

  get plugins(): Registry {
    return this.origin.plugins;
  }

  /** The whole document. */
  get top(): Source {
    return this.parent?.top ?? this;
  }

  get path(): Key[] {
    const above = this.parent?.path ?? [];
    return this.key === undefined ? above : [...above, this.key];
  }

  has(key: Key): boolean {
    return isContainer(this.value) && Object.hasOwn(this.value, key);
  }

  get(key: Key): unknown {
    return readKey(this.value, key);
  }

  at(key: Key): Source {
    return new Source(this.origin, this.get(key), this, key);
  }

  /** The items of a list or the entries of a map. */
  children(): Source[] {
    if (Array.isArray(this.value)) return this.value.map((_, index) => this.at(index));
    return isContainer(this.value) ? Object.keys(this.value).map((key) => this.at(key)) : [];
  }

  /** The items of a list, where a lone item counts as a list of one. */
  items(): Source[] {
    return Array.isArray(this.value) ? this.children() : this.value == null ? [] : [this];
  }

  /** A value that the engine or a plugin made up, whose problems belong to this place. */
  standIn(value: unknown): Source {
    return new Source(this.origin, value, this);
  }

  report(code: ErrorCode, message: string, guess?: Guess): void {
    this.origin.report({ code, message, path: this.path, guess });
  }

  /** Asks for a closer look at what may be a slip. With a message it is one, and that is said if no look can be had. */
  suspect(slip: Slip, message = '', more?: Partial<Suspicion>): void {
    const suspicion: Suspicion = { code: 'bad-value', message, path: this.path, slip, source: this, ...more };
    this.origin.report(suspicion);
  }

  /** Reports something thrown as a problem of this place, unless it knows a better one. */
  fail(error: unknown, code?: ErrorCode): void {
    this.origin.report({ path: this.path, ...toProblem(error, code) });
  }

  /** Runs work that may throw, such as a plugin's, at the cost of this node alone. */
  attempt<T>(work: () => T, code?: ErrorCode): T | undefined {
    try {
      return work();
    } catch (error) {
      this.fail(error, code);
      return undefined;
    }
  }
}

/** A template with the keys of a `load` node laid over it. Each key remembers which of the two wrote it. */
export class MergedSource extends Source {
  readonly #template: Source;
  readonly #node: Source;
  readonly #overrides: Fields;

  constructor(template: Source, node: Source, overrides: Fields) {
    super(template.origin, { ...(template.value as object), ...overrides }, template);
    this.#template = template;
    this.#node = node;
    this.#overrides = overrides;
  }

  override at(key: Key): Source {
    return (Object.hasOwn(this.#overrides, key) ? this.#node : this.#template).at(key);
  }
}
