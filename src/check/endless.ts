import { isContainer, LIMITS } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import { isLoad } from '../view/index.ts';

/** The `load` nodes of a view that no data can keep from showing: those under nothing but tags without actions. */
function certainLoads(view: Source): Source[] {
  if (!isContainer(view.value)) return [];
  const type = view.get('type');
  if (typeof type !== 'string' && !isLoad(view)) return view.children().flatMap(certainLoads);
  if (view.has('actions')) return [];
  if (typeof type !== 'string') return view.has('content') ? [] : [view];
  return view.plugins.entry('element', type) ? [] : certainLoads(view.at('content'));
}

/** Reports the templates that would meet a limit whatever the data: those that never end, and those that multiply. */
export function findEndless(templates: Source): void {
  /** How many loads each template comes to. `undefined` while it is being counted. */
  const sizes = new Map<string, number | undefined>();
  const count = (name: string, depth: number): number => {
    sizes.set(name, undefined);
    let size = 1;
    for (const node of certainLoads(templates.at(name))) {
      const inner = String(node.get('load'));
      if (sizes.has(inner) && sizes.get(inner) === undefined) {
        node.report('limit', `The template "${inner}" loads itself without end. Put this under a condition.`);
      } else if (depth > LIMITS.depth) {
        node.report('limit', `Templates are nested more than ${LIMITS.depth} levels deep.`);
      } else size += sizes.get(inner) ?? count(inner, depth + 1);
    }
    if (size > LIMITS.work) {
      templates.at(name).report('limit', `This template unfolds to more than ${LIMITS.work} templates.`);
      // Those that load it have nothing of their own to mend.
      size = 1;
    }
    sizes.set(name, size);
    return size;
  };
  for (const { key } of templates.children()) if (!sizes.has(String(key))) count(String(key), 1);
}
