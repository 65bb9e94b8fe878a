import { isContainer } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import { compileSegments } from './segments.ts';
import { compileValue, type Getter } from './value.ts';

/** Compiles a text, a reference or a list of segments. */
export function compileUrl(source: Source): Getter<string | undefined> {
  if (isContainer(source.value)) return compileSegments(source);
  const read = compileValue(source);
  return (scope) => {
    const url = read(scope);
    return isContainer(url) ? undefined : String(url ?? '') || undefined;
  };
}
