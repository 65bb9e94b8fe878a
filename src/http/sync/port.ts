// What a saver needs from the world around it.
import type { Fields } from '../../store/data.ts';
import type { merge } from './merge.ts';
import type { Saver } from './saver.ts';
import type { serverCopy } from './server-copy.ts';

export interface Settings {
  readonly mode: unknown;
  readonly idleDelay: unknown;
  readonly maxRetries: unknown;
  readonly retryDelay: unknown;
  readonly messages: { readonly syncing: unknown; readonly saved: unknown };
}

/** What came of one save. */
export interface Outcome {
  body?: unknown;
  /** Set if it failed. */
  error?: string;
  /** The server turned these values down: they are not sent again unasked. */
  refused?: boolean;
  /** A server error or an outage, which a retry may get past. */
  passing?: boolean;
  /** Tells the page, once the outcome is in the data. */
  announce?(): void;
}

/** All that a saver knows of the world. */
export interface Port {
  readonly settings: Settings;
  /** There by the time a reply is. Until then, the user's version of the record stays whole. */
  readonly merging?: { merge: typeof merge; serverCopy: typeof serverCopy };
  /** The syncable, or `undefined` if its place is gone or holds another record. The saver then goes on with a copy. */
  read(): Fields | undefined;
  write(syncable: Fields): void;
  /** Never rejects. */
  post(syncable: Fields): Promise<Outcome>;
  /** Starts a timer, and gives what cancels it. */
  wait(delay: number, task: () => void): () => void;
  /** Told whenever `busy` may have changed. */
  changed(): void;
}

/** The saver's part in a group, and its host's say in when it saves. */
export interface Ties {
  /** The saver that posts for this one. */
  owner(): Saver;
  /** Whether edits wait for the host. */
  holds(): boolean;
  edited(): void;
  started(done: Promise<void>): void;
  ended(): void;
}
