import type { Received } from './receive.ts';
import type { Reply } from './reply.ts';

/** What processors and the listeners of `response` are told about a request. */
export interface ReplyContexts {
  requestContext: Reply['request'];
  responseContext: { status: number; headers: Record<string, string>; data: unknown };
}

/** The format has it that no reply at all reads as a 500. */
export const contextsOf = ({ request, status = 500, headers, value = null }: Reply): ReplyContexts => ({
  requestContext: request,
  responseContext: { status, headers, data: value },
});

/** The `response` or `responseError` for a reply. */
export function eventFor(reply: Reply, { value = null, failure }: Received): Event {
  const detail = { value, ...contextsOf(reply) };
  return new CustomEvent(failure ? 'responseError' : 'response', { detail, cancelable: true, composed: true });
}
