import { toProblem } from '../base/index.ts';
import type { RjDocument, Source } from '../document/index.ts';
import type { Runtime } from '../store/index.ts';
import { contextsOf } from './contexts.ts';
import { fileIn } from './fetch-document.ts';
import { runProcessors } from './processors.ts';
import { isPage, type Reply } from './reply.ts';
import type { Failure } from './request.ts';

/** A reply that has been through the data processors. */
export interface Received {
  /** `undefined` for an empty body. */
  value?: unknown;
  /** What to install, if an RjBuild was expected and came. */
  document?: RjDocument;
  failure?: Failure;
}

/** Makes data of a reply. It writes nothing. */
export async function receiveData(reply: Reply, runtime: Runtime, source: Source): Promise<Received> {
  const { failure, flaw } = reply;
  if (reply.value === undefined) return { failure: failure ?? flaw };
  const value = await runProcessors(reply.value, contextsOf(reply), runtime.plugins, source);
  // A processor may make data of what was only text.
  return { value, failure: failure ?? (typeof value === 'string' ? flaw : undefined) };
}

/** Makes an RjBuild of a reply. It installs nothing. */
export async function receiveDocument(reply: Reply, runtime: Runtime, source: Source): Promise<Received> {
  const { value, text, failure, flaw, headers } = reply;
  if (value === undefined || failure) return receiveData(reply, runtime, source);
  if (isPage(text, headers['content-type'])) return { value, failure: flaw };
  let reason = 'it has no "renderView". If it is data, set "updateOnlyData: true"';
  try {
    const document = await runtime.host.readDocument(fileIn(reply));
    if (document.rjBuild.renderView != null) {
      const original = document.rjBuild.data ?? {};
      const data = await runProcessors(original, contextsOf(reply), runtime.plugins, source);
      const rjBuild = data === original ? document.rjBuild : { ...document.rjBuild, data };
      return { value: rjBuild, document: { ...document, rjBuild } };
    }
  } catch (error) {
    reason = toProblem(error).message;
  }
  return { value, failure: flaw ?? { code: 'request', reason: `the reply is no RjBuild: ${reason}` } };
}
