import { Chunk, Lazy } from '../base/index.ts';
import type { Runtime } from '../store/index.ts';
import { RENDERED, renderedEnd } from '../view/index.ts';

export const takeover = new Chunk(() => import('./takeover/index.ts'));

/**
 * For a root that holds rendered markup: loads all the code that a view needs to take its place in one step. Rejects with
 * a `load` error.
 */
export function loadTakeover({ host, plugins }: Runtime): Promise<unknown> | undefined {
  const names = renderedEnd(host.element, 'style')?.getAttribute(RENDERED)!.split(' ');
  const load = (entry: unknown): unknown => entry instanceof Lazy && entry.chunk.load();
  return names && Promise.all([takeover.load(), ...names.map((name) => load(plugins.entry('element', name)))]);
}
