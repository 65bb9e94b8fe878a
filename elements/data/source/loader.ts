import { after, deepEqual, isText, toProblem } from '../../../src/base/index.ts';
import { extendChain, withoutStatus, writeStatus, type Chain, type Reloadable } from '../../../src/http/index.ts';
import { flushed, type Cell } from '../../../src/store/index.ts';
import type { Progress } from './event-stream.ts';
import { Load, type Wanted } from './load.ts';
import type { SourcePlacement } from './props.ts';

/** Decides when a DataSource loads. Only its newest load counts. */
export class Loader implements Reloadable {
  readonly #placement: SourcePlacement;
  readonly #element: Element;
  #wanted?: Wanted;
  #hasLoaded = false;
  /** The last request has ended, and only `interval` will start another. */
  #idle = false;
  #chain?: Chain;
  #load?: Load;
  /** Cancels what the next request is waiting for. */
  #cancel?: () => void;

  constructor(placement: SourcePlacement, element: Element) {
    this.#placement = placement;
    this.#element = element;
  }

  get name(): string | undefined {
    const { name } = this.#placement.args;
    return isText(name) ? String(name) : undefined;
  }

  /** Takes what the properties ask for now. */
  want(wanted: Wanted | undefined): void {
    const { args, source } = this.#placement;
    const { path, statusPath } = args;
    const last = this.#wanted;
    this.#wanted = wanted;
    if (!wanted) {
      this.stop();
      source.attempt(() => {
        if (path?.parent) path.write(undefined, 'replace', { local: true });
        if (statusPath) writeStatus(statusPath, { error: null });
      });
    } else if (!last || !isSame(last, wanted, statusPath)) {
      this.#start(this.#hasLoaded ? Number(args.debounce) : 0);
    }
  }

  reload(): void {
    // A list that a stream adds to has its earlier messages already.
    this.#start(0, this.#placement.args.updateMode === 'add' ? this.#load?.progress : undefined);
  }

  /** Plans the next poll. To call again when `interval` changes. */
  poll(): void {
    if (!this.#idle) return;
    this.#cancel?.();
    const interval = Number(this.#placement.args.interval);
    if (!(interval > 0)) return;
    const page = this.#element.ownerDocument;
    const stop = new AbortController();
    const go = (): void => {
      if (page.visibilityState === 'hidden')
        return page.addEventListener('visibilitychange', go, { signal: stop.signal });
      this.stop();
      this.#begin(0);
    };
    const stopTimer = after(interval, go);
    this.#cancel = () => {
      stopTimer();
      stop.abort();
    };
  }

  stop(): void {
    this.#idle = false;
    this.#cancel?.();
    this.#load?.abort();
  }

  #start(delay: number, progress?: Progress): void {
    const { args, source } = this.#placement;
    this.stop();
    if (!this.#wanted) return;
    try {
      this.#chain = extendChain(source);
    } catch (error) {
      const { statusPath } = args;
      if (statusPath) source.attempt(() => writeStatus(statusPath, { error: toProblem(error).message }));
      return source.fail(error);
    }
    this.#begin(delay, progress);
  }

  #begin(delay: number, progress?: Progress): void {
    const load = (this.#load = new Load(this.#placement, this.#element, this.#chain!, progress));
    const run = (): void => void (load.aborted || this.#run(load).catch((error: unknown) => this.#fail(load, error)));
    if (delay > 0) this.#cancel = after(delay, run);
    // Once the batch is over: more of the request may change in it, as when the address is read.
    else void Promise.resolve().then(flushed).then(run);
  }

  async #run(load: Load): Promise<void> {
    this.#hasLoaded = true;
    const retry = await load.run(this.#wanted!);
    if (load.aborted || retry === false) return;
    this.#idle = retry === undefined;
    if (retry === undefined) this.poll();
    else this.#cancel = after(retry, () => this.#begin(0, load.progress));
  }

  #fail(load: Load, error: unknown): void {
    load.abort();
    this.#placement.source.fail(error);
  }
}

const isSame = (a: Wanted, b: Wanted, status: Cell | undefined): boolean =>
  status ? deepEqual(withoutStatus(a, status), withoutStatus(b, status)) : deepEqual(a, b);
