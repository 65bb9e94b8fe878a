import type { Run, Traced } from '../run.ts';
import type { Dependency } from '../sharing.ts';

/** A built-in function. Calls are checked against it, and the reference table is made from it. */
export interface ExpressionFunction {
  /** Their names. One that ends in `?` may be left out, and `arrow?` is the only place for an arrow. */
  readonly parameters: readonly string[];
  /** It also takes any number of plain values. */
  readonly variadic?: boolean;
  /** What its result depends on besides its arguments. */
  readonly dependsOn?: Dependency;
  readonly description: string;
  run(args: unknown[], run: Run): unknown;
  /** For a function that only picks from a list: `run`, keeping track of where the items are in the data. */
  trace?(list: Traced, rest: unknown[], run: Run): Traced;
}

export type Functions = Readonly<Record<string, ExpressionFunction>>;

/** Marks a definition, so that the browser build leaves its description out. */
export const defineFunction = (definition: ExpressionFunction): ExpressionFunction => definition;
