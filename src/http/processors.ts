import { toPlain, toProblem, type Registry } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import type { ReplyContexts } from './contexts.ts';

type Callback = (input: ReplyContexts & { dataToProcess: unknown; originalDataToProcess: unknown }) => unknown;

/** Passes data through every `dataProcessor` plugin, lowest `order` first. One that fails is reported and skipped. */
export async function runProcessors(
  original: unknown,
  contexts: ReplyContexts,
  plugins: Registry,
  source: Source,
): Promise<unknown> {
  const processors = Object.entries(plugins.collection.dataProcessor ?? {}).flatMap(([name, entry]) => {
    const { callback, order } = (typeof entry === 'function' ? { callback: entry } : (entry ?? {})) as {
      callback: Callback;
      order?: number;
    };
    return entry ? { name, callback, order: Number(order) || 0 } : [];
  });
  let data = original;
  for (const { name, callback } of processors.sort((a, b) => a.order - b.order)) {
    try {
      // Copies, since the body of a request is the store's own data, and a processor may change what it is given.
      const copies = toPlain(contexts) as ReplyContexts;
      const result = await callback({
        ...copies,
        dataToProcess: toPlain(data),
        originalDataToProcess: toPlain(original),
      });
      if (result === undefined) throw new Error('it returned nothing, and must return the data');
      data = toPlain(result);
    } catch (error) {
      source.report('plugin', `The data processor "${name}" was skipped: ${toProblem(error).message}`);
    }
  }
  return data;
}
