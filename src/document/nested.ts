import type { Path, Problem, Report } from '../base/index.ts';
import type { Source, Suspicion } from './source.ts';

/** Makes the problems of an RjBuild that is written inside another those of the outer one, which knows their lines. */
export const reportWithin =
  (written: Source): Report =>
  (problem: Problem & Partial<Suspicion>) => {
    const outward = (path: Path = []): Path => [...written.path, ...path];
    const moved = { ...problem, path: outward(problem.path), within: outward(problem.within) };
    written.origin.report(moved);
  };
