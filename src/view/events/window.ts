import { deepEqual, toPlain } from '../../base/index.ts';
import type { Owner, Scope } from '../../store/index.ts';
import { compileValue, type Getter } from '../../values/index.ts';
import type { Reaction } from './reaction.ts';
import { runInOrder } from './sequence.ts';

const hashOf = (url: string): string => url.replace(/^[^#]*(#$)?/, '');

/** For each event of the window, the keys that narrow it, and what each is compared with. */
const FILTERS: Record<string, Record<string, (event: never) => unknown>> = {
  message: { whenMessageIs: (event: MessageEvent) => toPlain(event.data) },
  hashchange: {
    whenHashIs: (event: HashChangeEvent) => hashOf(event.newURL),
    whenHashWas: (event: HashChangeEvent) => hashOf(event.oldURL),
  },
};

/** A reaction to `message` or `hashchange`, whose condition includes the keys that narrow that event. */
function narrow(reaction: Reaction): Reaction {
  const { source, holds } = reaction;
  const on = reaction.on.toLowerCase();
  const filters = Object.entries(FILTERS[on] ?? {})
    .filter(([key]) => source.has(key))
    .map(([key, actual]): [Getter, (event: never) => unknown] => [compileValue(source.at(key)), actual]);
  const passes = (scope: Scope): boolean =>
    filters.every(([wanted, actual]) => deepEqual(wanted(scope), actual(scope.inherited.event as never)));
  return { ...reaction, on, holds: (scope) => Boolean(source.attempt(() => passes(scope))) && holds(scope) };
}

/** Each listening node gives the work that an event leaves it, so that all are asked before any writes. */
const listeners = new Set<(event: Event) => () => void>();

function dispatch(event: Event): void {
  if (event instanceof MessageEvent && event.origin !== window.origin) return;
  for (const run of [...listeners].map((plan) => plan(event))) run();
}

/** Gives what makes one node answer the window's events, for as long as its owner lasts. */
export function compileWindowReactions(
  written: readonly Reaction[],
): (scope: Scope, owner: Owner, element?: () => Element | undefined) => void {
  const reactions = written.map(narrow);
  return (scope, owner, element) => {
    const plan = (event: Event): (() => void) => {
      const due = reactions.filter(({ on, holds }) => on === event.type && holds(scope.provide({ event })));
      return () => runInOrder(due, { scope, owner, event, element: element?.() });
    };
    scope.runtime.whileConnected(owner, () => {
      for (const type in FILTERS) window.addEventListener(type, dispatch);
      listeners.add(plan);
      return () => listeners.delete(plan);
    });
  };
}
