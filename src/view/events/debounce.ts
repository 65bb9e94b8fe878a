import { LONGEST_DELAY } from '../../base/index.ts';
import type { Source } from '../../document/index.ts';
import { untrack, type Owner } from '../../store/index.ts';
import type { Waiting } from './waits.ts';

type Timer = (delay: number, go: () => void) => void;

/** One for each reaction of each node. */
const timers = new WeakMap<Owner, Map<Source, Timer>>();

/** The ends of those that are running. */
const resting = new Set<() => void>();

/** A hidden page may never run another timer. */
function hurry({ type }: Event): void {
  if (type === 'pagehide' || document.visibilityState === 'hidden') for (const end of resting) end();
}

/** Runs the latest work that it was given: after its delay, or as soon as the node or the page goes. */
function timerFor(owner: Owner): Timer {
  let timer: ReturnType<typeof setTimeout>;
  let latest: () => void;
  const end = (): void => {
    clearTimeout(timer);
    if (resting.delete(end)) untrack(latest);
  };
  owner.onDispose(end);
  // On the way down, so that a DataSync which saves at that moment has what the reactions write.
  for (const type of ['pagehide', 'visibilitychange']) addEventListener(type, hurry, true);
  return (delay, go) => {
    clearTimeout(timer);
    timer = setTimeout(end, delay);
    latest = go;
    resting.add(end);
  };
}

export const debounce: Waiting = (value, { owner, source }, go) => {
  const delay = Number(value ?? 0);
  if (!(delay >= 0)) source.report('bad-value', '"debounce" must be a number of milliseconds.');
  if (!(delay > 0) || owner.disposed) return go();
  const ofNode = timers.get(owner) ?? new Map<Source, Timer>();
  const timer = ofNode.get(source) ?? timerFor(owner);
  timers.set(owner, ofNode.set(source, timer));
  timer(Math.min(delay, LONGEST_DELAY), go);
};
