import { deepEqual, isContainer, RjError, toProblem, type Path } from '../../base/index.ts';
import type { Source } from '../../document/index.ts';
import type { Scope } from '../../store/index.ts';
import { itemsAt, type Items } from '../items.ts';
import type { Getter } from '../value.ts';
import { compileTree } from './compile.ts';
import { mistake } from './mistakes.ts';
import { comparing } from './order.ts';
import { parse } from './parse.ts';
import { Run, type Code } from './run.ts';

export { FUNCTIONS } from './functions/index.ts';
export { toLocales } from './functions/intl.ts';
export { languageOf } from './language.ts';

/** The indexes of `values` in the order of `sortBy`, for a list that no expression names. */
export const sortedIndexes = (values: unknown[], scope: Scope): number[] =>
  values.map((_, index) => index).sort(comparing(values, new Run(scope)));

/** Compiles the text of an `$expr`. A mistake is reported at once, and leaves a getter that has no value. */
export function compile(source: Source): Getter {
  const code = compileOrReport(source);
  const attempt = guard(source);
  const lastResults = new WeakMap<Scope, unknown>();

  const read = (scope: Scope): unknown => {
    const result = attempt(new Run(scope), code);
    if (!isContainer(result)) return result;
    // Readers compare by identity, and would take each fresh list for a change.
    if (!deepEqual(result, lastResults.get(scope))) lastResults.set(scope, result);
    return lastResults.get(scope);
  };
  const items = (scope: Scope, keyPath: Path): Items | undefined => {
    const { cell, keys, value } = (code.trace && attempt(new Run(scope), code.trace)) ?? {};
    if (!cell || !isContainer(value)) return undefined;
    const all = scope.keys(cell, keyPath);
    return itemsAt(cell, keys ?? all);
  };
  return Object.assign(read, { items });
}

function compileOrReport(source: Source): Code {
  try {
    // YAML reads a bare `~` as null, and takes brackets and braces for its own.
    const written = source.value ?? '~';
    if (isContainer(written)) throw mistake('An expression is text: put it in quotes.');
    return compileTree(parse(String(written)), source.plugins);
  } catch (error) {
    source.fail(error, 'expression');
    return () => {
      throw error;
    };
  }
}

/** Makes what runs one expression at the cost of its own node alone. */
function guard(source: Source): <T>(run: Run, work: (run: Run) => T) => T | undefined {
  let runaway = false;
  return (run, work) => {
    const { scope } = run;
    const reacting = 'event' in scope.inherited;
    // Each of a thousand rows would take as long to reach the limit. They try again at the next change of the data.
    if (runaway && !reacting) return void scope.root.get();
    try {
      return work(run);
    } catch (error) {
      const { code, message, guess } = toProblem(error, 'expression');
      // Stops the reaction, which would otherwise write or send a missing value.
      if (reacting) throw new RjError(code, message, { path: source.path, guess });
      source.report(code, message, guess);
      runaway = run.exhausted;
      if (runaway) queueMicrotask(() => (runaway = false));
      return undefined;
    }
  };
}
