import { after, RjError, toProblem, type ErrorCode, type Fields } from '../base/index.ts';
import { decode } from '../document/index.ts';
import type { Host } from '../store/index.ts';
import { encodeBody } from './body.ts';
import type { FAILURES } from './failure-keys.ts';
import { weigh, withKeepalive } from './keepalive.ts';

export interface HttpRequest {
  url: string;
  /** In any case. `GET` by default. */
  method?: string;
  /** Goes as JSON, or as a multipart form if it holds a file. */
  body?: unknown;
  /** Added to the root's. */
  headers?: Record<string, string>;
  /** Milliseconds until it counts as failed. */
  timeout?: number;
  signal?: AbortSignal;
  /** Lets the request outlive the page, if it is small enough for the browser to allow that. */
  keepalive?: boolean;
  /** The caller reads a `text/event-stream` as it comes. */
  streams?: boolean;
}

/** Why a request came to nothing. */
export interface Failure {
  code: ErrorCode;
  /** Ends a sentence: "the server answered 404". */
  reason: string;
  /** The key and the values of its message in `translations`, for a failure that a user may meet. */
  says?: [key: keyof typeof FAILURES, values?: Fields];
}

/** A request, and what came of it. */
export interface Exchange {
  readonly request: { url: string; method: string; headers: Record<string, string>; body?: unknown };
  /** `undefined` unless a whole reply arrived. */
  status?: number;
  headers: Record<string, string>;
  text: string;
  /** In place of `text`, for an event stream that was asked for. */
  stream?: ReadableStream<Uint8Array>;
  /** Where the reply came from, if the request was redirected. */
  redirectedTo?: string;
  /** Set for all but a whole reply with a 2xx status. */
  failure?: Failure;
}

/** A failure as it is reported, with the request that it befell. */
export const toError = ({ request }: Exchange, { code, reason }: Failure): RjError =>
  new RjError(code, `${request.method} "${request.url}" failed: ${reason.replace(/\.$/, '')}.`);

/** The one way to the network. It never rejects; a caller that aborts ignores the result. */
export async function send(host: Host, options: HttpRequest): Promise<Exchange> {
  const { url, method, body, timeout, signal, keepalive } = options;
  const request = {
    url,
    method: method?.toUpperCase() ?? 'GET',
    headers: { ...host.headers(), ...options.headers },
    body,
  };
  const exchange: Exchange = { request, headers: {}, text: '' };
  const fail = (reason: string, code: ErrorCode = 'request', says?: Failure['says']): Exchange => ({
    ...exchange,
    failure: { code, reason, ...(says && { says }) },
  });
  const allowed = host.allowedOrigins()?.map((entry) => originOf(entry));
  const origin = originOf(url, document.baseURI);
  const own = origin === window.origin;
  if (origin === undefined) return fail('that is not a valid URL');
  if (allowed && !own && !allowed.includes(origin)) return fail(`"allowed-origins" does not list ${origin}`, 'unsafe');

  // This signal goes to `fetch` itself. WebKit may collect one from `AbortSignal.any` or a `Request`, and abort nothing.
  const cutoff = new AbortController();
  const abort = (): void => cutoff.abort();
  const stopTimer = timeout && timeout > 0 ? after(timeout, abort) : undefined;
  if (signal?.aborted) abort();
  signal?.addEventListener('abort', abort);
  let whenBroken: string | undefined;
  try {
    const content = body === undefined || /^(GET|HEAD)$/.test(request.method) ? undefined : encodeBody(body);
    const init: RequestInit = {
      method: request.method,
      headers: headersFor(request.headers, content, own),
      body: content,
      // A script cannot see where a redirect leads before it is followed, but the browser can hold it to this origin.
      ...(allowed && (own ? { mode: 'same-origin' } : { redirect: 'manual' })),
    };
    const make = (keepalive: boolean): Promise<Response> => {
      const prepared = new Request(url, { ...init, keepalive });
      whenBroken = `the server could not be reached${allowed && own ? ', or redirected to another origin' : ''}`;
      return fetch(prepared, { signal: cutoff.signal });
    };
    const response = await (keepalive && content ? withKeepalive(weigh(content), make) : make(false));
    if (response.type === 'opaqueredirect') return fail('"allowed-origins" forbids following its redirect', 'unsafe');
    const headers = Object.fromEntries(response.headers);
    if (options.streams && response.ok && response.body && /^text\/event-stream/i.test(headers['content-type']!)) {
      return Object.assign(exchange, { status: response.status, headers, stream: response.body });
    }
    whenBroken = 'the reply was cut short';
    const { text, warning } = decode(new Uint8Array(await response.arrayBuffer()), headers['content-type']);
    if (warning && response.ok) host.report({ code: 'parse', message: `"${url}": ${warning}` });
    exchange.text = text;
    exchange.headers = headers;
    exchange.status = response.status;
    if (response.redirected) exchange.redirectedTo = response.url;
    const { ok, status } = response;
    return ok ? exchange : fail(`the server answered ${status}`, 'request', ['rj.requestStatus', { status }]);
  } catch (error) {
    if (cutoff.signal.aborted && !signal?.aborted)
      return fail(`the server did not answer within ${timeout} ms`, 'request', ['rj.requestTimeout', { timeout }]);
    if (!whenBroken) return fail(toProblem(error).message);
    if (!navigator.onLine) return fail('the browser is offline', 'request', ['rj.requestOffline']);
    return fail(whenBroken, 'request', ['rj.requestUnreachable']);
  } finally {
    stopTimer?.();
    if (!exchange.stream) signal?.removeEventListener('abort', abort);
  }
}

function originOf(url: string, base?: string): string | undefined {
  try {
    return new URL(url, base).origin;
  } catch {
    return undefined;
  }
}

function headersFor(given: Record<string, string>, content: string | FormData | undefined, own: boolean): Headers {
  const headers = new Headers({ accept: 'application/json, text/plain, */*' });
  if (content) headers.set('content-type', 'application/json');
  // Without it, Rails takes an `Accept` with `*/*` for a browser's, and answers with HTML.
  if (own) headers.set('x-requested-with', 'XMLHttpRequest');
  const token = own && xsrfToken();
  if (token) headers.set('x-xsrf-token', token);
  for (const [name, value] of Object.entries(given)) if (value != null) headers.set(name, value);
  // Only the browser knows the boundary.
  if (content instanceof FormData) headers.delete('content-type');
  return headers;
}

function xsrfToken(): string | undefined {
  let token: string | undefined;
  try {
    token = /(?:^|; )XSRF-TOKEN=([^;]*)/.exec(document.cookie)?.[1];
    return token && decodeURIComponent(token);
  } catch {
    // A sandboxed frame has no cookies, and a stray `%` cannot be decoded.
    return token;
  }
}
