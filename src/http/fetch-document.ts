import { ahead, RjError } from '../base/index.ts';
import { FileText, yaml } from '../document/index.ts';
import type { Host } from '../store/index.ts';
import { send, type Exchange } from './request.ts';

export const fileIn = ({ text, request, redirectedTo }: Exchange): FileText =>
  new FileText(text, redirectedTo ?? new URL(request.url, document.baseURI).href);

/** Downloads the text of a document. Rejects with a `load` error, or `unsafe` for an origin that is not allowed. */
export async function fetchDocument(url: string, method: string, host: Host, signal?: AbortSignal): Promise<FileText> {
  if (ahead) return new FileText(await ahead.read(url), url);
  // Beside the text, and not a round trip after it.
  if (/^[^?#]*\.ya?ml($|[?#])/i.test(url)) yaml.preload();
  const post = method.toLowerCase() === 'post';
  const exchange = await send(host, { url, signal, ...(post && { method, body: {} }) });
  const { failure } = exchange;
  if (!failure) return fileIn(exchange);
  throw new RjError(failure.code === 'unsafe' ? 'unsafe' : 'load', `"${url}" could not be loaded: ${failure.reason}.`);
}
