// Which chunks a document uses is told from what it wrote, so that they all come side by side however deep they are
// nested, and so that compiling never has to wait.
import { isRecord, Lazy, type Chunk, type Registry } from '../base/index.ts';
import { hasTranslations } from '../document/index.ts';
import { expressions, jsonPath, translations } from '../values/index.ts';
import type { ElementDefinition, ReactionDefinition } from './definitions.ts';
import { confirmOf } from './events/waits.ts';

/** The keys whose values cannot be worked out without a chunk. */
const KEYS = new Map<string, Chunk<unknown>>([
  ['$expr', expressions],
  ['jsonPathPattern', jsonPath],
  ['whenDataCountOf', jsonPath],
]);

/** The chunks that a view must not run without, and that are not here. Those of its widgets are asked for meanwhile. */
export function missingCode(written: unknown, plugins: Registry): Chunk<unknown>[] {
  const needed = new Set([plugins.needs]);
  const names = new Set<string>();
  const visit = (value: unknown): void => {
    if (Array.isArray(value)) value.forEach(visit);
    else if (isRecord(value)) {
      if (typeof value.what === 'string') {
        const reaction = plugins.entry('reaction', value.what) as Partial<ReactionDefinition> | undefined;
        reaction?.uses?.preload();
        // In the command, all definitions are loaded already.
        if (reaction?.props && value.confirm != null) confirmOf(plugins).chunk?.preload();
      }
      for (const key in value) {
        const child = value[key];
        if (KEYS.has(key)) needed.add(KEYS.get(key));
        if (typeof child === 'object') visit(child);
        else if (key === 'type' || key === 'what') names.add(String(child));
      }
    }
  };
  visit(written);
  // What finds the language of a view comes with the expressions.
  if (hasTranslations(written)) needed.add(translations).add(expressions);
  for (const name of names) {
    for (const family of ['element', 'action']) {
      const entry = plugins.entry(family, name);
      if (entry instanceof Lazy) entry.chunk.preload();
      else needed.add((entry as Partial<ElementDefinition> | undefined)?.needs);
    }
  }
  return [...needed].filter((chunk): chunk is Chunk<unknown> => chunk !== undefined && !chunk.loaded);
}

/** Resolves once a document or a node can be compiled. Rejects with a `load` error. */
export const loadCode = (written: unknown, plugins: Registry): Promise<unknown> =>
  Promise.all(missingCode(written, plugins).map((chunk) => chunk.load()));
