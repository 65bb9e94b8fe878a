import { LIMITS } from '../base/index.ts';

/** What one update has built, in all roots together. */
export class Work {
  /** Rows and templates. A row that is a template counts once. */
  done = 0;

  /** Whether so much more would pass the limit. */
  exceeds(more = 0): boolean {
    return this.done + more > LIMITS.work;
  }
}

let current: Work | undefined;

/** An update lasts until the next change of data or the page's next turn, so the subroots that it starts are part of it. */
export function currentWork(): Work {
  if (!current) setTimeout(endWork);
  return (current ??= new Work());
}

export function endWork(): void {
  current = undefined;
}
