import { Chunk } from '../base/index.ts';

type Advice = typeof import('./advice/index.ts');

/** All that only a faulty document needs: lines, suggestions, and the wording of the usual slips. */
export const advice = new Chunk(() => import('./advice/index.ts'));

/** A download that hangs must not keep a problem from being told. */
const PATIENCE_MS = 10_000;

/** Resolves with nothing if it cannot be had. */
export const loadAdvice = (): Promise<Advice | undefined> =>
  new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS);
    advice
      .load()
      .then(resolve, () => resolve(undefined))
      .finally(() => clearTimeout(timer));
  });
