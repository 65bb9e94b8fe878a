import { Chunk } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import type { Scope } from '../store/index.ts';

export const jsonPath = new Chunk(() => import('./json-path/index.ts'));

/** Counts the matches of a JSONPath in `global`, `template` or `root` (unfiltered) data. */
export type Counter = (scope: Scope, pattern: string, context: unknown) => number | undefined;

export function compileCounter(source: Source): Counter {
  return (scope, pattern, context) => {
    const data =
      context === 'root' ? scope.root.get() : scope.read(context === 'template' ? scope.template : scope.root);
    return source.attempt(() => jsonPath.code.countMatches(pattern, data));
  };
}
