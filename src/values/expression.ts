import type { Source } from '../document/source.ts';
import { lazy } from '../lazy.ts';
import { RjError } from '../problems.ts';
import { isRecord, type Path } from '../store/data.ts';
import type { Scope } from '../store/scope.ts';
import type { Getter } from './value.ts';

export const expressions = lazy(() => import('./expressions/index.ts').then((m) => m.compile), /"\$expr":/);

export const isExpression = (value: unknown): value is { $expr: unknown } => isRecord(value) && '$expr' in value;

/** Compiles an `{ $expr }`, now or when the parser has arrived. */
export function compileExpression(source: Source): Getter {
  source.compiler.need(expressions);
  const compiled = source.compiler.withDefinition(expressions, (compile) => compile(source.at('$expr')));
  const read = (scope: Scope): unknown => {
    const getter = compiled();
    // A reaction would take `undefined` for the result, and delete what it was meant to change.
    if (!getter && 'event' in scope.inherited) throw new RjError('load', 'Expressions are not loaded.');
    return getter?.(scope);
  };
  return Object.assign(read, { items: (scope: Scope, keyPath: Path) => compiled()?.items?.(scope, keyPath) });
}
