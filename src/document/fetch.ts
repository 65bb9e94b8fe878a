import { send } from '../http/request.ts';
import { RjError } from '../problems.ts';
import type { Host } from '../runtime.ts';

/** Downloads the text of a document. Rejects with a `load` error, or `unsafe` for an origin that is not allowed. */
export async function fetchDocument(url: string, method: string, host: Host, signal: AbortSignal): Promise<string> {
  const post = method.toLowerCase() === 'post';
  const { text, failure } = await send(host, { url, signal, ...(post && { method, body: {} }) });
  if (!failure) return text;
  throw new RjError(failure.code === 'unsafe' ? 'unsafe' : 'load', `"${url}" could not be loaded: ${failure.reason}.`);
}
