import type { Runtime } from '../../../src/store/index.ts';
import { afterBatch } from './address.ts';

const correcting = new WeakSet<Runtime>();

/** Makes a write that nobody asked for. If it added an entry to the history, Back would meet it again and never pass. */
export function correct(runtime: Runtime, write: () => void): void {
  correcting.add(runtime);
  write();
  afterBatch(() => correcting.delete(runtime));
}

export const isCorrecting = (runtime: Runtime): boolean => correcting.has(runtime);
