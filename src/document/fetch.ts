import { send } from '../http/request.ts';
import { RjError } from '../problems.ts';
import type { Host } from '../runtime.ts';
import { yaml } from './read.ts';

/** Downloads the text of a document. Rejects with a `load` error, or `unsafe` for an origin that is not allowed. */
export async function fetchDocument(url: string, method: string, host: Host, signal: AbortSignal): Promise<string> {
  // Side by side with the document, not after it. A failure comes up again when the parser is needed.
  if (/\.ya?ml([?#]|$)/i.test(url)) yaml.load().catch(() => {});
  const post = method.toLowerCase() === 'post';
  const { text, failure } = await send(host, { url, signal, ...(post && { method, body: {} }) });
  if (!failure) return text;
  throw new RjError(failure.code === 'unsafe' ? 'unsafe' : 'load', `"${url}" could not be loaded: ${failure.reason}.`);
}
