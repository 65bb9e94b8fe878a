import { decode } from '../document/decode.ts';
import { RjError, toProblem, type ErrorCode } from '../problems.ts';
import type { Host } from '../runtime.ts';
import { encodeBody } from './body.ts';

export interface HttpRequest {
  url: string;
  /** In any case. `GET` by default. */
  method?: string;
  /** Goes as JSON, or as a multipart form if it holds a file. */
  body?: unknown;
  signal?: AbortSignal;
  /** Lets the request outlive the page, if it is small enough for the browser to allow that. */
  keepalive?: boolean;
}

/** Why a request came to nothing. */
export interface Failure {
  code: ErrorCode;
  /** Ends a sentence: "the server answered 404". */
  reason: string;
}

/** A request, and what came of it. */
export interface Exchange {
  readonly request: { url: string; method: string; headers: Record<string, string>; body?: unknown };
  /** `undefined` unless a whole reply arrived. */
  status?: number;
  headers: Record<string, string>;
  text: string;
  /** Set for all but a whole reply with a 2xx status. */
  failure?: Failure;
}

/** The bytes that may still go with `keepalive`. A browser fails a request that would take the page past 64 KiB. */
let keepaliveRoom = 60_000;

/** A browser also fails all but 256 of them at a time, however small they are. */
const KEEPALIVE_OVERHEAD = 300;

/** A failure as it is reported, with the request that it befell. */
export const toError = ({ request }: Exchange, { code, reason }: Failure): RjError =>
  new RjError(code, `${request.method} "${request.url}" failed: ${reason.replace(/\.$/, '')}.`);

/** The one way to the network. It never rejects; a caller that aborts ignores the result. */
export async function send(host: Host, { url, method, body, signal, keepalive }: HttpRequest): Promise<Exchange> {
  const request = { url, method: method?.toUpperCase() ?? 'GET', headers: host.headers(), body };
  const exchange: Exchange = { request, headers: {}, text: '' };
  const fail = (reason: string, code: ErrorCode = 'request'): Exchange => ({ ...exchange, failure: { code, reason } });
  const allowed = host.allowedOrigins()?.map((entry) => originOf(entry));
  const origin = originOf(url, document.baseURI);
  const own = origin === window.origin;
  if (origin === undefined) return fail('that is not a valid URL');
  if (allowed && !own && !allowed.includes(origin)) return fail(`"allowed-origins" does not list ${origin}`, 'unsafe');

  let reserved = 0;
  let whenBroken: string | undefined;
  try {
    const content = body === undefined || /^(GET|HEAD)$/.test(request.method) ? undefined : encodeBody(body);
    const size = keepalive && typeof content === 'string' ? new Blob([content]).size + KEEPALIVE_OVERHEAD : 0;
    if (size <= keepaliveRoom) keepaliveRoom -= reserved = size;
    const prepared = new Request(url, {
      method: request.method,
      headers: headersFor(request.headers, content, own),
      body: content,
      signal,
      keepalive: reserved > 0,
      // A script cannot see where a redirect leads before it is followed, but the browser can hold it to this origin.
      ...(allowed && (own ? { mode: 'same-origin' } : { redirect: 'manual' })),
    });
    whenBroken = `the server could not be reached${allowed && own ? ', or redirected to another origin' : ''}`;
    const response = await fetch(prepared);
    if (response.type === 'opaqueredirect') return fail('"allowed-origins" forbids following its redirect', 'unsafe');
    whenBroken = 'the reply was cut short';
    exchange.text = decode(new Uint8Array(await response.arrayBuffer()), response.headers.get('content-type'));
    exchange.headers = Object.fromEntries(response.headers);
    exchange.status = response.status;
    return response.ok ? exchange : fail(`the server answered ${response.status}`);
  } catch (error) {
    return fail(whenBroken ? (navigator.onLine ? whenBroken : 'the browser is offline') : toProblem(error).message);
  } finally {
    keepaliveRoom += reserved;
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
