// The public types through which a host has a say in DataSync.

/** What the hook `useDataSyncPolicy` may return. */
export interface DataSyncPolicy {
  /** Holds edits instead of saving them. */
  manual?: boolean;
  /** Any change of it saves the held edits. */
  flushSignal?: unknown;
  onDirty?(): void;
  onSyncStart?(done: Promise<void>): void;
  /** The group of a DataSync that has no `mergeKey`. */
  defaultMergeKey?(syncable: unknown): unknown;
}

/** One DataSync, as the registry of groups sees it. */
export interface DataSyncMember {
  /** Puts another member's `data` in this one's syncable, without making it save. */
  applyData(data: unknown): void;
}

/** The registry of the DataSyncs that share a `mergeKey`. */
export interface DataSyncGroups {
  /** Returns what makes the member leave. */
  joinSyncGroup(key: unknown, member: DataSyncMember): () => void;
  /** Calls `applyData` on every member but the sender. */
  broadcastToGroup(key: unknown, sender: DataSyncMember, data: unknown): void;
  /** The member that posts. */
  getOwner(key: unknown): DataSyncMember | undefined;
}
