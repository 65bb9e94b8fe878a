import type { StoreWrite } from './store.ts';

let depth = 0;

/** Runs work whose writes are not the user's doing, such as a reply's. */
export function automatically<T>(work: () => T): T {
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}

/** For an observer: whether a write is the user's edit, or what the user's click or key set off. */
export const isUsers = ({ local }: StoreWrite): boolean => depth === 0 && !local;
