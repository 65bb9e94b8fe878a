import type { Collection } from '../base/index.ts';

/** The collections that every root has, in order. */
export const registered: Collection[] = [];

/** The roots that are in a page. One that is not catches up when it returns, and can be collected meanwhile. */
export const onRegistration = new Set<() => void>();

/** Adds plugins for every root, rendered already or not. */
export function registerPlugins(...collections: (Collection | Collection[])[]): void {
  registered.push(...collections.flat());
  for (const notify of onRegistration) notify();
}
