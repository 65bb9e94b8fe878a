// What a saver needs from the world around it.
import type { Fields } from '../../base/index.ts';
import type { Read } from './open-reads.ts';
import type { Saver } from './saver.ts';

export interface Settings {
  readonly mode: unknown;
  readonly idleDelay: unknown;
  readonly maxRetries: unknown;
  readonly retryDelay: unknown;
  readonly timeout: unknown;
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
  /** The milliseconds for which the server wants no other save. */
  retryAfter?: number;
  /** The reply may be that to a GET, and so takes back no edit. */
  redirected?: boolean;
  /** Tells the page, once the outcome is in the data. */
  announce?(): void;
}

/** All that a saver knows of the world. */
export interface Port {
  /** What the document's translations have in place of a default among `settings.messages`. */
  translated?(name: keyof Settings['messages']): string | undefined;
  readonly settings: Settings;
  /** The syncable, or `undefined` if its place is gone or holds another record. The saver then goes on with a copy. */
  read(): Fields | undefined;
  write(syncable: Fields): void;
  /** The requests that are under way, and whose replies may hold the record. */
  openReads(): Iterable<Read>;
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
  /** Hands the record to the rest of the group, as no edit. */
  share(): void;
}
