import { RjError, toPlain } from '../base/index.ts';
import { parseJson } from '../document/index.ts';
import type { Host } from '../store/index.ts';
import { send, type Exchange, type Failure, type HttpRequest } from './request.ts';

/** An exchange whose body has been read. */
export interface Reply extends Exchange {
  /** The body: JSON whatever its content type, else its text. `undefined` when it is empty. */
  value?: unknown;
  /** Why the body is no use as data, though the request may have succeeded. */
  flaw?: Failure;
}

/** Sends a request at once, and reads its reply. It never rejects. */
export const ask = async (host: Host, request: HttpRequest): Promise<Reply> => readReply(await send(host, request));

export function readReply(exchange: Exchange): Reply {
  const { text, headers } = exchange;
  if (text.trim() === '') return exchange;
  try {
    return { ...exchange, value: toPlain(parseJson(text)) };
  } catch (error) {
    if (error instanceof RjError) return { ...exchange, flaw: { code: 'limit', reason: error.message } };
    const reason = describe(text, headers['content-type'] ?? '');
    return { ...exchange, value: text, flaw: reason ? { code: 'request', reason } : undefined };
  }
}

export const isPage = (text: string, type = ''): boolean =>
  /^\s*<(!doctype html|html)/i.test(text) || (/^\s*</.test(text) && type.includes('html'));

/** What went wrong, if text that is no JSON does not look meant as text. */
function describe(text: string, type: string): string | undefined {
  if (isPage(text, type)) return 'the reply is an HTML page, such as a login or error page';
  // A server's warning may come before its JSON.
  const meantAsJson = /^\s*[[{]/.test(text) || (type.includes('json') && /[[{<]/.test(text));
  return meantAsJson ? 'the reply is broken or incomplete JSON' : undefined;
}

/** The milliseconds that a server asks to be left alone for, as seconds or as a date. */
export function retryAfter({ headers }: Exchange): number | undefined {
  const text = headers['retry-after'] ?? '';
  const delay = /^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - (Date.parse(headers.date!) || Date.now());
  return delay >= 0 ? delay : undefined;
}
