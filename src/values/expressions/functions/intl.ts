import { isRecord } from '../../../base/index.ts';
import { languageOf } from '../language.ts';
import { mistake } from '../mistakes.ts';
import type { Run } from '../run.ts';
import type { Dependency } from '../sharing.ts';

/** Options may come from the data, so old formatters must not pile up. */
const MAX_CACHED = 200;
const STEPS_TO_USE = 20;
const STEPS_TO_MAKE = 2000;

export const LANGUAGE: Dependency = (scope) => scope.inherited.lang;

/** Content systems write `fr_FR`. For a `lang` that is no language at all, the browser's own is used. */
export function toLocales(lang: string): string[] {
  try {
    return Intl.getCanonicalLocales(lang.trim().replaceAll('_', '-'));
  } catch {
    return [];
  }
}

/** Gives instances of an `Intl` class in the nearest `lang`. Making one costs far more than using it. */
export function localised<T>(make: (locales: string[], options: object) => T): (run: Run, options?: unknown) => T {
  const cache = new Map<string, T>();
  return (run, options = {}) => {
    if (options !== null && !isRecord(options)) throw mistake('The options of a format must be an object.');
    const lang = languageOf(run.scope);
    const key = run.weigh(lang + JSON.stringify(options));
    let made = cache.get(key);
    run.spend(made ? STEPS_TO_USE : STEPS_TO_MAKE);
    if (made) return made;
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(key, (made = make(toLocales(lang), options ?? {})));
    return made;
  };
}
