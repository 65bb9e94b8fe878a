import type { Source } from '../document/source.ts';
import { extras } from '../extras/load.ts';
import { isContainer } from '../store/data.ts';
import { compileValue, type Getter } from './value.ts';

/** Compiles a text, a reference or a list of segments. Only segments need the code that joins and encodes them. */
export function compileUrl(source: Source): Getter<string | undefined> {
  if (isContainer(source.value)) {
    const joined = source.compiler.withCode(extras, (code) => code.compileSegments(source));
    return (scope) => joined()?.(scope);
  }
  const read = compileValue(source);
  return (scope) => {
    const url = read(scope);
    return isContainer(url) ? undefined : String(url ?? '') || undefined;
  };
}
