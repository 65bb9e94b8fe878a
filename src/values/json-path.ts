import type { Source } from '../document/source.ts';
import { lazy } from '../lazy.ts';
import type { Scope } from '../store/scope.ts';

const jsonPath = lazy(() => import('./json-path-query.ts'), /"(jsonPathPattern|whenDataCountOf)":/);

/** Counts the matches of a JSONPath in `global`, `template` or `root` (unfiltered) data. */
export type Counter = (scope: Scope, pattern: string, context: unknown) => number | undefined;

export function compileCounter(source: Source): Counter {
  source.compiler.need(jsonPath);
  return (scope, pattern, context) => {
    const data =
      context === 'root' ? scope.root.get() : scope.read(context === 'template' ? scope.template : scope.root);
    return source.attempt(() => jsonPath.get()?.countMatches(pattern, data));
  };
}
