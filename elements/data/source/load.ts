import { toProblem } from '../../../src/base/index.ts';
import {
  answer,
  ask,
  deliver,
  eventFor,
  Ledger,
  readReply,
  retryAfter,
  settingsOf,
  startLoading,
  toError,
  tellUser,
  writeStatus,
  type Chain,
  type Ending,
  type HttpRequest,
  type Received,
  type Reply,
} from '../../../src/http/index.ts';
import { countLoad } from './activity.ts';
import { messagesOf, resumeHeaders, type Progress } from './event-stream.ts';
import type { SourcePlacement } from './props.ts';

/** What a DataSource asks for. It loads again when any of this differs. */
export type Wanted = Pick<HttpRequest, 'url' | 'method' | 'body'>;

/** What `EventSource` waits, unless the stream says otherwise. */
const RETRY_MS = 3000;

/** One load of a DataSource, from its cause until its reply is written or its stream ends. */
export class Load {
  /** Set once the reply has turned out to be a stream. */
  progress?: Progress;
  readonly #placement: SourcePlacement;
  readonly #element: Element;
  readonly #chain: Chain;
  readonly #controller = new AbortController();
  readonly #stopLoading: (ending?: Ending) => void;

  constructor(placement: SourcePlacement, element: Element, chain: Chain, progress?: Progress) {
    this.#placement = placement;
    this.#element = element;
    this.#chain = chain;
    this.progress = progress;
    const [endStatus, countOut] = [
      startLoading(placement.args.statusPath, placement.source, placement.scope),
      countLoad(placement.scope.runtime),
    ];
    this.#stopLoading = (ending) => {
      endStatus(ending);
      countOut();
    };
  }

  get aborted(): boolean {
    return this.#controller.signal.aborted;
  }

  abort(): void {
    this.#controller.abort();
    this.#stopLoading();
  }

  /** Resolves with the milliseconds after which a stream should be opened again, `false` if it is over, else nothing. */
  async run(wanted: Wanted): Promise<number | false | undefined> {
    const { args, scope } = this.#placement;
    const { headers, timeout } = settingsOf(args);
    const resumed = this.progress && resumeHeaders(this.progress);
    const request = {
      ...wanted,
      headers: { ...resumed, ...headers },
      timeout,
      signal: this.#controller.signal,
      streams: true,
    };
    const reply = await this.#apply(() => ask(scope.runtime.host, request));
    if (reply.stream) return this.#follow(reply, reply.stream);
    if (!this.progress) return undefined;
    const { status = 0, failure } = reply;
    if (status === 204 || failure?.code === 'unsafe') return false;
    // A server that is restarting will be back. One that turns the request down will do so again.
    if (failure && (!status || status >= 500 || status === 408 || status === 429))
      return retryAfter(reply) ?? this.progress.retry;
    this.progress = undefined;
    return undefined;
  }

  async #follow(reply: Reply, stream: ReadableStream<Uint8Array>): Promise<number | false> {
    const progress = (this.progress ??= { retry: RETRY_MS });
    this.#stopLoading({ reply });
    try {
      for await (const text of messagesOf(stream, progress)) {
        if (this.aborted) break;
        await this.#apply(() => readReply({ ...reply, stream: undefined, text }));
      }
      return progress.retry;
    } catch (error) {
      const { code, message } = toProblem(error, 'request');
      this.#announce(reply, { failure: { code, reason: message } });
      return false;
    }
  }

  /** Gets a reply and writes it, in its turn among all the requests of the root. */
  async #apply(obtain: () => Reply | Promise<Reply>): Promise<Reply> {
    const { args, scope, source } = this.#placement;
    const { signal } = this.#controller;
    let reply!: Reply;
    await Ledger.of(scope.runtime).track({ local: true, background: true }, async (ticket) => {
      reply = await obtain();
      if (signal.aborted || reply.stream) return;
      const { path: target, dataMapping: mapping, updateMode } = args;
      const destination = {
        source,
        signal,
        outdated: () => false,
        expectsDocument: false,
        mapping,
        target,
        appends: updateMode === 'add',
      };
      if (reply.status) await deliver(reply, ticket, destination, (received) => this.#announce(reply, received));
      else this.#announce(reply, reply);
    });
    return reply;
  }

  #announce(reply: Reply, received: Received): void {
    const { args, source } = this.#placement;
    const { failure } = received;
    this.#stopLoading({ reply, failure });
    // The messages of a stream come after it has stopped loading, and each may be sound or not.
    const { statusPath } = args;
    if (statusPath)
      source.attempt(() =>
        writeStatus(statusPath, { error: failure ? tellUser(failure, this.#placement.scope) : null }),
      );
    answer(this.#chain);
    if (failure) source.fail(toError(reply, failure));
    this.#element.dispatchEvent(eventFor(reply, received));
  }
}
