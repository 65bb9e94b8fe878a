import { surveyOf } from '../../../src/check/survey/index.ts';
import type { Cleanup, Runtime } from '../../../src/store/index.ts';

interface Root extends HTMLElement {
  rjBuild?: unknown;
  updateComplete?: Promise<unknown>;
}

/** Has a root report what only the command would warn of, once for each document, until the result is called. */
export function reportWarnings(runtime: Runtime): Cleanup {
  const root: Root = runtime.host.element;
  const ended = new AbortController();
  const report = (): void => {
    if (!ended.signal.aborted) runtime.host.report(surveyOf(root.rjBuild, runtime.plugins));
  };
  root.addEventListener('rj-ready', report, { signal: ended.signal });
  // The document may have been ready before.
  void root.updateComplete?.then(report);
  return () => ended.abort();
}
