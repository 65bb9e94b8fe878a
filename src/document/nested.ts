import type { Problem, Report } from '../problems.ts';
import type { Source } from './source.ts';

/** Lays something over each problem that is reported, and over what a closer look makes of it. */
export function amending(report: Report, change: (problem: Problem) => Partial<Problem>): Report {
  const amend = (problem: Problem): Problem => ({
    ...problem,
    ...change(problem),
    examine: problem.examine && ((advice) => [problem.examine?.(advice) ?? []].flat().map(amend)),
  });
  return (problem) => report(amend(problem));
}

/** Makes the problems of an RjBuild that is written inside another those of the outer one, which knows their lines. */
export const reportWithin = (written: Source): Report =>
  amending(written.compiler.report, ({ path = [] }) => ({ path: [...written.path, ...path] }));
