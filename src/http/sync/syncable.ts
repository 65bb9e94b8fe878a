import { readKey } from '../../base/index.ts';

/** What tells one record from another. */
export const identityOf = (syncable: unknown): unknown =>
  readKey(syncable, 'item_url') || readKey(syncable, 'submission_url');
