import { isRecord, keepUnchanged } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import type { Scope } from '../store/index.ts';
import { compileSegments, constant } from '../values/index.ts';
import { compileProps, kind, literal, location, value, type Args, type Definition } from '../view/index.ts';
import { Ledger } from './ledger.ts';
import { dataMapping } from './mapping.ts';
import { writeInTurn } from './precedence.ts';
import { receiveData } from './receive.ts';
import { ask } from './reply.ts';
import { toError } from './request.ts';

/** One entry of `additionalDataSource`. */
interface InitialSource {
  readonly blocking: boolean;
  /** Resolves once it, or its fallback, has written or failed. Never rejects. */
  load(scope: Scope, signal: AbortSignal): Promise<void>;
}

const address = kind<string | undefined>('url', (source) =>
  typeof source.value === 'string' ? constant(source.value) : compileSegments(source),
);

const fallback = kind<InitialSource | undefined>('dataSource', (source) =>
  constant(source.value == null ? undefined : compileSource(source)),
);

const props = {
  src: address('The URL: text, taken as it is, or a list of segments that may hold references.', { required: true }),
  method: value('The HTTP method. No body is sent.', { default: 'GET', type: 'string' }),
  path: location('What the reply replaces. Without it, each key of the reply is written at the top of the data.'),
  dataMapping: dataMapping('The mappers of the reply. `path` then applies only if one of them fails.'),
  blocking: literal('The view waits for it, and so do the sources that are not blocking.', {
    default: false,
    type: 'boolean',
  }),
  fallbackDataSource: fallback('Another source, tried if a required segment is missing or the request fails.', {
    type: 'object',
  }),
};

export const additionalDataSource: Definition<typeof props> = {
  description: 'Loads data from a server when the document starts.',
  props,
};

/** Compiles the section `additionalDataSource` of a document. */
export const compileSources = (section: Source): InitialSource[] =>
  section.items().flatMap((source) => compileSource(source) ?? []);

function compileSource(source: Source): InitialSource | undefined {
  if (!isRecord(source.value)) {
    source.report('bad-value', 'A data source must be a map, such as { src: /api/user, path: ~~.user }.');
    return undefined;
  }
  const args = compileProps(props, source);
  return {
    blocking: source.get('blocking') === true,
    load: (scope, signal) => load(args(scope), scope, source, signal).catch((error: unknown) => source.fail(error)),
  };
}

async function load(args: Args<typeof props>, scope: Scope, source: Source, signal: AbortSignal): Promise<void> {
  const { src: url, path, dataMapping: map } = args;
  const { runtime } = scope;
  let answered = false;
  if (url) {
    await Ledger.of(runtime).track({ local: true }, async (ticket) => {
      const reply = await ask(runtime.host, { url, method: String(args.method ?? 'GET'), signal });
      if (signal.aborted) return;
      const { value, failure } = await receiveData(reply, runtime, source);
      if (signal.aborted) return;
      if (failure) return source.fail(toError(reply, failure));
      answered = true;
      if (value === undefined) return;
      writeInTurn(ticket, () => {
        if (map?.(value)) return;
        if (path) return path.write(keepUnchanged(value, path.value));
        if (map) return;
        if (!isRecord(value)) {
          throw toError(reply, { code: 'request', reason: 'the reply is no object, so the source needs a "path"' });
        }
        for (const [key, part] of Object.entries(value)) {
          const cell = scope.root.child(key);
          cell.write(keepUnchanged(part, cell.value));
        }
      });
    });
  }
  if (!answered && !signal.aborted) await args.fallbackDataSource?.load(scope, signal);
}

/** Loads the sources of a document, and resolves when the blocking ones have settled. The others start then. */
export async function loadSources(section: Source, scope: Scope, signal: AbortSignal): Promise<void> {
  const sources = compileSources(section);
  const start = (blocking: boolean): Promise<void>[] =>
    sources.filter((source) => source.blocking === blocking && !signal.aborted).map((one) => one.load(scope, signal));
  await Promise.all(start(true));
  void start(false);
}
