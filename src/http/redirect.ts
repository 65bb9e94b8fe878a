// After a 301, 302 or 303 a browser goes on with a GET, and after a 307 or 308 with the same request. A script is told
// only that there was a redirect.
import { deepEqual, readKey } from '../base/index.ts';
import type { Host } from '../store/index.ts';
import { ask, type Reply } from './reply.ts';
import type { HttpRequest } from './request.ts';

/** Fails a reply to a write if a GET gets the same one, since the write then never arrived. */
export async function doubtRedirect(host: Host, reply: Reply, { headers, timeout }: HttpRequest): Promise<Reply> {
  const { redirectedTo: url, status, value } = reply;
  if (!url || reply.failure || reply.flaw) return reply;
  const read = await ask(host, { url, headers, timeout });
  const gist = (body: unknown): unknown => readKey(body, 'data') ?? body;
  if (read.status !== status || !deepEqual(gist(read.value), gist(value))) return reply;
  const reason = `a redirect turned it into a GET, so nothing was stored. Send it to "${url}"`;
  return { ...reply, failure: { code: 'request', reason } };
}

/** Whether a redirect only corrected a slash, the scheme or the host. Any other may be the server's answer to the write. */
export function wasRespelt({ request, redirectedTo }: Reply): boolean {
  if (!redirectedTo) return false;
  const [asked, reached] = [new URL(request.url, document.baseURI), new URL(redirectedTo)];
  const bare = ({ pathname }: URL): string => pathname.replace(/\/+$/, '').toLowerCase();
  return bare(asked) === bare(reached) && asked.origin + asked.pathname !== reached.origin + reached.pathname;
}
