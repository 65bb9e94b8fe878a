import { LIMITS, RjError } from '../base/index.ts';
import type { Effect } from './effect.ts';
import { Observable } from './signal.ts';
import { endWork } from './work.ts';

type Task = () => void;

/** A task to run once the effects have settled, and who to tell if they never do. */
export interface Settler {
  settle(): void;
  fail(error: unknown): void;
}

// One queue serves every root, so that updates which bounce between a root and its subroot are counted too.
let woken: Effect[] = [];
const settlers = new Set<Settler>();
let deferred: Task[] = [];
let flushing: Promise<void> | undefined;
let halted = false;

function requestFlush(): void {
  flushing ??= Promise.resolve().then(flush);
}

/** Resolves once the DOM shows the data. */
export const flushed = (): Promise<void> => flushing ?? Promise.resolve();

export function schedule(effect: Effect): void {
  if (!flushing) endWork();
  woken.push(effect);
  requestFlush();
}

/** Runs a task once the nodes being built are in their place, and before the browser paints. It must not throw. */
export function defer(task: Task): void {
  deferred.push(task);
  requestFlush();
}

/** Changes with each write in any root, since each has a settler that waits for it. */
export const activity = new Observable();

export function whenSettled(settler: Settler): void {
  activity.changed();
  settlers.add(settler);
  requestFlush();
}

/** Depth first, so that a view which multiplies at each level meets the depth limit before it fills the memory. */
function runDeferred(): void {
  if (deferred.length === 0) return;
  const tasks = deferred;
  deferred = [];
  for (const task of tasks) {
    task();
    runDeferred();
  }
}

function takePending(): Effect[] {
  const pending = woken;
  woken = [];
  return pending.sort((a, b) => a.id - b.id);
}

function takeSettlers(): Settler[] {
  const waiting = [...settlers];
  settlers.clear();
  return waiting;
}

function flush(): void {
  try {
    for (let round = 0; runDeferred(), woken.length > 0 || settlers.size > 0; round++) {
      if (round === LIMITS.rounds) return breakLoop();
      if (woken.length > 0) for (const effect of takePending()) effect.update();
      else for (const settler of takeSettlers()) settler.settle();
    }
  } finally {
    flushing = undefined;
    if (woken.length > 0 || deferred.length > 0) requestFlush();
  }
}

/** True while a loop of updates is being stopped: stores then ignore writes. */
export const isHalted = (): boolean => halted;

/** Lets the DOM catch up one last time with writes switched off, which leaves every effect ready for the next change. */
function breakLoop(): void {
  const error = new RjError(
    'limit',
    `Updates kept triggering each other, and were stopped after ${LIMITS.rounds} rounds.`,
  );
  halted = true;
  const pending = takePending();
  for (const effect of pending) effect.update();
  runDeferred();
  halted = false;
  const waiting = takeSettlers();
  (pending[0]?.group ?? waiting[0])?.fail(error);
  // Effects that write to something other than a store would carry on: give the page a turn between their rounds.
  const stubborn = takePending();
  if (stubborn.length > 0) setTimeout(() => stubborn.forEach(schedule));
}
