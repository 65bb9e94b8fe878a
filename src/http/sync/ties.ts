import { isBlank } from '../../base/index.ts';
import type { Cell } from '../../store/index.ts';
import type { NodeContext } from '../../view/index.ts';
import { Membership } from './group.ts';
import type { DataSyncGroups, DataSyncPolicy } from './hooks.ts';
import type { Saver } from './saver.ts';

type Hook = (input: { path: string; props: unknown }) => DataSyncPolicy | undefined;

/** Keeps a saver in its group and under its host's policy, for as long as the node's owner lasts. */
export function tie(saver: Saver, cell: Cell, mergeKey: () => unknown, { scope, source, owner }: NodeContext): void {
  const { runtime } = scope;
  const membership = saver.ties instanceof Membership ? saver.ties : new Membership(saver);
  const hook = (): Hook | undefined => runtime.plugins.collection.hook?.useDataSyncPolicy as Hook | undefined;
  // Asked afresh each time, since the host's state may change without a word.
  membership.policy = (): DataSyncPolicy => {
    const policy = source.attempt(() => hook()?.({ path: cell.path.join('.'), props: source.value })) ?? {};
    return {
      ...policy,
      onDirty: () => source.attempt(() => policy.onDirty?.()),
      onSyncStart: (done) => source.attempt(() => policy.onSyncStart?.(done)),
    };
  };
  owner.watch(
    () => {
      if (hook()) scope.root.get();
      const policy = membership.policy();
      const own = mergeKey();
      const key = isBlank(own) ? source.attempt(() => policy.defaultMergeKey?.(cell.get())) : own;
      return {
        key: runtime.connected.get() && key,
        registry: runtime.plugins.collection.utility?.dataSyncGroups as DataSyncGroups | undefined,
      };
    },
    ({ key, registry }) => {
      source.attempt(() => membership.join(key, registry));
      membership.review();
    },
  );
  owner.onDispose(() => source.attempt(() => membership.join(undefined)));
}
