import { RjError } from '../problems.ts';
import type { Host } from '../runtime.ts';
import { toPlain } from '../store/plain.ts';
import { send, type Exchange, type Failure, type HttpRequest } from './request.ts';

/** An exchange whose body has been read. */
export interface Reply extends Exchange {
  /** The body: JSON whatever its content type, else its text. `undefined` when it is empty. */
  value?: unknown;
  /** Why the body is no use as data, though the request may have succeeded. */
  flaw?: Failure;
}

export function readReply(exchange: Exchange): Reply {
  const { text, headers } = exchange;
  if (text.trim() === '') return exchange;
  try {
    return { ...exchange, value: toPlain(JSON.parse(text)) };
  } catch (error) {
    if (error instanceof RjError) return { ...exchange, flaw: { code: 'limit', reason: error.message } };
    const html =
      /^\s*<(!doctype html|html)/i.test(text) || (/^\s*</.test(text) && /html/.test(headers['content-type']!));
    const reason = html
      ? 'the reply is an HTML page, such as a login or error page'
      : /^\s*[[{]/.test(text) && 'the reply is broken or incomplete JSON';
    return { ...exchange, value: text, flaw: reason ? { code: 'request', reason } : undefined };
  }
}

/** What processors and the listeners of `response` are told about a request. */
export interface ReplyContexts {
  requestContext: Exchange['request'];
  responseContext: { status: number; headers: Record<string, string>; data: unknown };
}

/** The format has it that no reply at all reads as a 500. */
export const contextsOf = ({ request, status = 500, headers, value = null }: Reply): ReplyContexts => ({
  requestContext: request,
  responseContext: { status, headers, data: value },
});

/** A failure as it is reported, with the request that it befell. */
export const toError = ({ request }: Exchange, { code, reason }: Failure): RjError =>
  new RjError(code, `${request.method} "${request.url}" failed: ${reason.replace(/\.$/, '')}.`);

/** The body of a good reply, for a caller that needs no more. Rejects with an `RjError`, also when it is aborted. */
export async function requestData(host: Host, request: HttpRequest): Promise<unknown> {
  const reply = readReply(await send(host, request));
  const failure = reply.failure ?? reply.flaw;
  if (failure) throw toError(reply, failure);
  return reply.value;
}
