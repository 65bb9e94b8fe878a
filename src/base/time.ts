/** A timer takes a longer delay for none at all. */
export const LONGEST_DELAY = 2 ** 31 - 1;

/** Starts a timer, and gives what cancels it. */
export function after(delay: number, task: () => void): () => void {
  const timer = setTimeout(task, Math.min(delay, LONGEST_DELAY));
  return () => clearTimeout(timer);
}
