import { Signal } from '@lit-labs/signals';
import { RjError, toProblem } from './problems.ts';

/** Code that few documents need, downloaded on first use. */
export class Lazy<T> {
  readonly #fetch: () => Promise<T>;
  readonly #arrived = new Signal.State(false);
  #loading?: Promise<T>;
  /** The code, once it is here. */
  value?: T;

  constructor(fetch: () => Promise<T>) {
    this.#fetch = fetch;
  }

  /** Rejects with a `load` error; the next call then tries again. */
  load(): Promise<T> {
    return (this.#loading ??= this.#fetch().then(
      (value) => {
        this.value = value;
        this.#arrived.set(true);
        return value;
      },
      (error: unknown) => {
        this.#loading = undefined;
        throw new RjError('load', `A part of the library could not be loaded: ${toProblem(error).message}`);
      },
    ));
  }

  /** The code if it is here. Otherwise `undefined`, and the calling effect runs again when it arrives. */
  get(): T | undefined {
    if (!this.value) this.#arrived.get();
    return this.value;
  }
}

/** What, in a document written as JSON, tells that some code will be asked for. */
export const clues = new Map<Lazy<unknown>, RegExp>();

export function lazy<T>(fetch: () => Promise<T>, clue?: RegExp): Lazy<T> {
  const code = new Lazy(fetch);
  if (clue) clues.set(code, clue);
  return code;
}

/** Some exports of one chunk, each as code of its own. */
export const lazyExports = <Chunk, Name extends keyof Chunk>(
  fetch: () => Promise<Chunk>,
  ...names: Name[]
): { [N in Name]: Lazy<Chunk[N]> } =>
  Object.fromEntries(names.map((name) => [name, lazy(() => fetch().then((chunk) => chunk[name]))])) as never;

/** Resolves once all of it is here or has failed, also what joins the set meanwhile. */
export async function settled(all: Set<Lazy<unknown>>): Promise<void> {
  for (const code of all) await code.load().catch(() => {});
}
