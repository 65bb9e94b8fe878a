import { lazy } from '../lazy.ts';
import type { Host } from '../runtime.ts';
import type { Reply } from './reply.ts';
import { send, type HttpRequest } from './request.ts';

/** Sending must not wait for a download, since the page may be closing. Reading a reply can. */
export const replies = lazy(() => import('./replies.ts'));

/** Fetches that code ahead of the reply. Not offline: some browsers never try a failed import again. */
export function expectReply(): void {
  if (navigator.onLine) replies.load().catch(() => {});
}

/** Sends a request at once, and reads its reply. It never rejects. If the result has a `status`, `replies` is here. */
export async function ask(host: Host, request: HttpRequest): Promise<Reply> {
  const sent = send(host, request);
  expectReply();
  const exchange = await sent;
  if (!exchange.status) return exchange;
  return replies.load().then(
    (code) => code.readReply(exchange),
    () => ({
      failure: { code: 'request', reason: 'the part of the library that reads replies could not be loaded' },
      ...exchange,
      status: undefined,
    }),
  );
}
