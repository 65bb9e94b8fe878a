import { readDocument } from '../document/read.ts';
import type { Source } from '../document/source.ts';
import { lazy } from '../lazy.ts';
import { toProblem } from '../problems.ts';
import type { Runtime } from '../runtime.ts';
import { contextsOf, readReply, type Reply } from './reply.ts';
import { send, type Failure, type HttpRequest } from './request.ts';

const processors = lazy(() => import('./processors.ts'));

/** A reply that has been through the data processors. */
export interface Received {
  reply: Reply;
  /** `undefined` for an empty body. */
  value: unknown;
  /** What to install, if an RjBuild was expected and came. */
  rjBuild?: unknown;
  failure?: Failure;
}

/** Sends a request for a node of the document, and makes data or an RjBuild of the reply. It writes nothing. */
export async function receive(
  request: HttpRequest,
  expectsRjBuild: boolean,
  runtime: Runtime,
  source: Source,
): Promise<Received> {
  const { plugins, host } = runtime;
  const [reply, code] = await Promise.all([
    send(host, request).then(readReply),
    plugins.names('dataProcessor').length > 0 && processors.load(),
  ]);
  const { value, text, failure, flaw } = reply;
  const process = (data: unknown): unknown =>
    code ? code.runProcessors(data, contextsOf(reply), plugins, source) : data;
  if (value === undefined || request.signal?.aborted) return { reply, value, failure: failure ?? flaw };

  if (!expectsRjBuild || failure) {
    const processed = await process(value);
    // A processor may make data of what was only text.
    return { reply, value: processed, failure: failure ?? (typeof processed === 'string' ? flaw : undefined) };
  }
  let reason = 'it has no "renderView". If it is data, set "updateOnlyData: true"';
  try {
    const { rjBuild } = await readDocument(text);
    if (rjBuild.renderView != null) {
      // Text gives diagnostics their lines.
      if (!code) return { reply, value: rjBuild, rjBuild: text };
      const processed = { ...rjBuild, data: await process(rjBuild.data ?? {}) };
      return { reply, value: processed, rjBuild: processed };
    }
  } catch (error) {
    reason = toProblem(error).message;
  }
  return { reply, value, failure: flaw ?? { code: 'request', reason: `the reply is no RjBuild: ${reason}` } };
}
