import { RjError, toProblem } from './problems.ts';

/** The pause before a retry grows by a second with each failure, up to this many. */
const LONGEST_PAUSE = 5;

/** A feature that is downloaded on first use. Every `import()` of the library is made through one of these. */
export class Chunk<Code> {
  readonly #fetch: () => Promise<Code>;
  #loading?: Promise<Code>;
  #failures = 0;
  #freshUrls = 0;
  /** Set by a failure, until a retry is planned: ends when that may start. */
  #pause?: Promise<unknown>;
  #arrive!: () => void;
  /** Resolves once the code is here, whoever asked for it and however many tries that took. */
  readonly arrival = new Promise<void>((resolve) => (this.#arrive = resolve));
  /** The code, once it is here. */
  loaded?: Code;

  constructor(fetch: () => Promise<Code>) {
    this.#fetch = fetch;
  }

  /** The code, for those who come after the wait for it. */
  get code(): Code {
    if (!this.loaded) throw new RjError('load', 'A part of the library is not loaded.');
    return this.loaded;
  }

  /** Rejects with a `load` error; the next call then tries again. */
  load(): Promise<Code> {
    return (this.#loading ??= this.#download().then(
      (code) => {
        this.#arrive();
        return (this.loaded = code);
      },
      (error: unknown) => {
        this.#loading = undefined;
        this.#pause = new Promise((end) => setTimeout(end, Math.min(++this.#failures, LONGEST_PAUSE) * 1000));
        throw new RjError('load', `A part of the library could not be loaded: ${toProblem(error).message}`);
      },
    ));
  }

  /** If it has failed, asks for it again after a pause. Any number of calls meanwhile make one request. */
  retry(): void {
    void this.#pause?.then(() => this.preload());
    this.#pause = undefined;
  }

  /** Starts the download ahead of need. Whoever needs the code hears of a failure then. */
  preload(): void {
    this.load().catch(() => {});
  }

  /** Stand-ins for the definitions that it exports under these names. */
  definitions<Name extends keyof Code>(...names: Name[]): { [N in Name]: Lazy<Code[N]> } {
    return Object.fromEntries(names.map((name) => [name, new Lazy(this, name as string)])) as never;
  }

  #download(): Promise<Code> {
    let again: () => void;
    return new Promise<Code>((resolve, reject) => {
      // A request that began on a network which has since gone may hang for minutes.
      again = () => void this.#importAfresh().then(resolve, () => {});
      globalThis.addEventListener?.('online', again);
      this.#fetch().then(resolve, (error: Error) => {
        // Always the first error, so that it is reported once.
        if (this.#failures > 0) this.#importAfresh(error).then(resolve, () => reject(error));
        else reject(error);
      });
    }).finally(() => globalThis.removeEventListener?.('online', again));
  }

  /**
   * A browser shares a pending import and may remember a failed one for good, so this asks under another URL. In our own
   * build the path stands in the function that fetches. After a bundler, only the browser's error may name it.
   */
  async #importAfresh(error?: Error): Promise<Code> {
    const url = /(?:\.\/chunks\/|(?<=imported module: )http)[^\s"'`?]+/.exec(`${String(this.#fetch)} ${error}`)?.[0];
    if (!url) throw error;
    return import(/* @vite-ignore */ /* webpackIgnore: true */ `${url}?retry=${++this.#freshUrls}`);
  }
}

/** In a collection of plugins: a definition that is in a chunk. */
export class Lazy<Definition = unknown> {
  readonly chunk: Chunk<unknown>;
  readonly #name: string;

  constructor(chunk: Chunk<unknown>, name: string) {
    this.chunk = chunk;
    this.#name = name;
  }

  get loaded(): Definition | undefined {
    return (this.chunk.loaded as Record<string, Definition> | undefined)?.[this.#name];
  }
}
