import type { Source } from '../../document/index.ts';
import type { Cell } from '../../store/index.ts';
import { isReference, Reference } from '../../values/index.ts';
import type { Edit } from './compile.ts';

declare module '../../store/scope.ts' {
  interface Inherited {
    /** In a DataForm: the name of a control that is bound to a place, as in `lines[0][qty]`. */
    readonly nameOf?: (cell: Cell) => string | undefined;
  }
}

/** Gives a plain control that is bound to the data the name that its DataForm has for that place, unless it has one. */
export function compileFormName(attributes: Source): Edit | undefined {
  const written = ['checked', 'value'].map((name) => attributes.get(name)).find(isReference);
  if (!written || attributes.has('name')) return undefined;
  const reference = new Reference(written);
  return (all, scope) => {
    const name = scope.inherited.nameOf?.(reference.locate(scope));
    return name && all.type !== 'radio' ? { name: all.multiple ? `${name}[]` : name, ...all } : all;
  };
}
