import { RjError } from '../base/index.ts';
import type { Source } from '../document/index.ts';

const MOST = 100;
const WITHIN_MS = 10_000;

/** The requests that led to one, each set off by the reply to the one before. */
export interface Chain {
  /** The places in the document that asked. */
  readonly askers: ReadonlySet<string>;
  /** When any of them asked again. One reply that sets off a request in each of many rows repeats none. */
  readonly repeats: number[];
}

/** That of the reply which the page is acting on, by its events, its writes or the views that those show. */
let answering: Chain | undefined;

export function answer(chain: Chain): void {
  answering = chain;
  setTimeout(() => answering === chain && (answering = undefined));
}

/** The chain of a request that is being made now. Throws if it is going round too fast to be meant. */
export function extendChain(asker: Source): Chain {
  const place = asker.path.join('.');
  const { askers, repeats } = answering ?? { askers: new Set<string>(), repeats: [] };
  if (!askers.has(place)) return { askers: new Set(askers).add(place), repeats };
  const now = performance.now();
  while (repeats[0]! < now - WITHIN_MS) repeats.shift();
  if (askers.size + repeats.push(now) <= MOST) return { askers, repeats };
  throw new RjError('limit', `Replies kept setting off requests, and were stopped after ${MOST} in 10 seconds.`);
}
