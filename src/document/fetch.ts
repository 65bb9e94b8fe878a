import { RjError, toProblem } from '../problems.ts';
import type { Host } from '../runtime.ts';
import { yaml } from './read.ts';

/** Downloads the text of a document. Rejects with a `load` error. */
export async function fetchDocument(url: string, method: string, host: Host, signal: AbortSignal): Promise<string> {
  // Side by side with the document, not after it. A failure comes up again when the parser is needed.
  if (/\.ya?ml([?#]|$)/i.test(url)) yaml.load().catch(() => {});
  try {
    const post = method.toLowerCase() === 'post';
    const response = await fetch(url, { headers: host.headers(), signal, ...(post && { method: 'POST', body: '{}' }) });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return await response.text();
  } catch (error) {
    throw new RjError('load', `"${url}" could not be loaded: ${toProblem(error).message}.`);
  }
}
