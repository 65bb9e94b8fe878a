// A call that goes through a list, and gives the same in every row, is made once for all of them.
import { shared, type Scope } from '../../store/index.ts';
import { Run, type Code, type Outcome } from './run.ts';

/**
 * What a part of an expression depends on besides the data: the slot of an arrow's parameter, something that many
 * views have in common, or something that belongs to one view or one moment.
 */
export type Dependency = number | ((scope: Scope) => object | undefined) | 'unshared';

/** `firstSlot` is the first that the arrows inside the code have. Those below it are of the arrows around it. */
export function share(code: Code, dependencies: Dependency[], firstSlot: number): Code {
  if (dependencies.some((one) => one === 'unshared' || (typeof one === 'number' && one < firstSlot))) return code;
  const common = dependencies.filter((one) => typeof one === 'function');

  const forAllViews = ({ scope }: Run): Outcome => {
    const { runtime, inherited } = scope;
    const keys = [inherited.filter, ...common.map((read) => read(scope))].map((key) => key ?? runtime);
    return shared([code, runtime, ...keys], () => new Run(scope, true).attempt(code));
  };
  const once: Code = (run) => {
    if (run.shared) return code(run);
    const { value, steps, failure } = forAllViews(run);
    // Every view pays, so that whether an expression passes the limit does not depend on which came first.
    run.spend(steps);
    if (failure) throw failure.error;
    return value;
  };
  return Object.assign((run: Run) => run.reuse(once), { trace: code.trace });
}
