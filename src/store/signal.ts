// Who reads what. A change marks its readers, and they run again later: effects in a batch, computed values when asked.

/** Most things have one reader, and most readers one or two sources. A collection for each would double a row's memory. */
type Few<T, Many> = T | Many | undefined;

let current: Reader | undefined;

/** The effect or computed value that is running, if any. */
export const currentReader = (): Reader | undefined => current;

/** Runs work whose reads nobody follows. */
export function untrack<T>(work: () => T): T {
  const outer = current;
  current = undefined;
  try {
    return work();
  } finally {
    current = outer;
  }
}

const FRESH = 0;
/** A computed value that it read may have changed. */
const DOUBTFUL = 1;
const STALE = 2;
type Staleness = typeof FRESH | typeof DOUBTFUL | typeof STALE;

/** Anything that can be read, and that says when it changes. */
export class Observable {
  #readers: Few<Reader, Set<Reader>>;

  get observed(): boolean {
    return this.#readers !== undefined;
  }

  /** Has the calling effect run again after the next `changed()`. */
  track(): void {
    const readers = this.#readers;
    if (!current || readers === current) return;
    if (!readers) this.#readers = current;
    else if (!(readers instanceof Set)) this.#readers = new Set([readers, current]);
    else if (readers.size === readers.add(current).size) return;
    current.addSource(this);
  }

  changed(staleness: Staleness = STALE): void {
    const readers = this.#readers;
    if (readers instanceof Set) for (const reader of readers) reader.mark(staleness);
    else readers?.mark(staleness);
  }

  forget(reader: Reader): void {
    const readers = this.#readers;
    if (readers instanceof Set ? readers.delete(reader) && readers.size === 0 : readers === reader) {
      this.#readers = undefined;
    }
  }

  /** Its last reader has gone. */
  idle(): void {}
}

/** A value that is set from outside. */
export class Signal<T> extends Observable {
  #value: T;

  constructor(value: T) {
    super();
    this.#value = value;
  }

  get(): T {
    this.track();
    return this.#value;
  }

  set(value: T): void {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    this.changed();
  }
}

const each = (sources: Few<Observable, Observable[]>, visit: (source: Observable) => void): void =>
  Array.isArray(sources) ? sources.forEach(visit) : sources && visit(sources);

const release = (source: Observable): void => (source.observed ? undefined : source.idle());

/** Work that remembers what it read. */
export abstract class Reader extends Observable {
  #sources: Few<Observable, Observable[]>;
  #staleness: Staleness = STALE;

  addSource(source: Observable): void {
    const sources = this.#sources;
    if (Array.isArray(sources)) sources.push(source);
    else this.#sources = sources ? [sources, source] : source;
  }

  mark(staleness: Staleness): void {
    const before = this.#staleness;
    if (staleness > before) this.#staleness = staleness;
    if (before === FRESH) this.wake();
  }

  /** Something that it read has changed, or may have. */
  protected abstract wake(): void;

  protected abstract read(): unknown;

  /** Whether it has to run again. */
  protected outdated(): boolean {
    if (this.#staleness === DOUBTFUL) {
      each(this.#sources, (source) => this.#staleness === DOUBTFUL && source instanceof Computed && source.refresh());
      if (this.#staleness === DOUBTFUL) this.#staleness = FRESH;
    }
    return this.#staleness === STALE;
  }

  /** Calls `read`, and follows what that reads from now on. */
  protected run(): unknown {
    const before = this.#leaveSources();
    const outer = current;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- It is no alias, but the reader that is running.
    current = this;
    this.#staleness = FRESH;
    try {
      return this.read();
    } finally {
      current = outer;
      each(before, release);
    }
  }

  protected stop(): void {
    each(this.#leaveSources(), release);
    this.#staleness = STALE;
  }

  #leaveSources(): Few<Observable, Observable[]> {
    const sources = this.#sources;
    this.#sources = undefined;
    if (Array.isArray(sources)) for (const source of sources) source.forget(this);
    else sources?.forget(this);
    return sources;
  }
}

/** A value that is worked out once for all its readers, and wakes them only if it differs. Unread, it follows nothing. */
export class Computed<T> extends Reader {
  readonly #compute: () => T;
  readonly #onIdle: (() => void) | undefined;
  #value?: T;
  #failure?: { error: unknown };

  constructor(compute: () => T, onIdle?: () => void) {
    super();
    this.#compute = compute;
    this.#onIdle = onIdle;
  }

  get(): T {
    if (!current && !this.observed) return this.#compute();
    this.refresh();
    this.track();
    if (this.#failure) throw this.#failure.error;
    return this.#value as T;
  }

  refresh(): void {
    if (!this.outdated()) return;
    const [value, failure] = [this.#value, this.#failure];
    try {
      this.#value = this.run() as T;
      this.#failure = undefined;
    } catch (error) {
      this.#failure = { error };
    }
    if (!Object.is(value, this.#value) || failure !== this.#failure) this.changed();
  }

  override idle(): void {
    this.stop();
    this.#value = this.#failure = undefined;
    this.#onIdle?.();
  }

  protected read(): T {
    return this.#compute();
  }

  protected wake(): void {
    this.changed(DOUBTFUL);
  }
}
