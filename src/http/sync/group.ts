import { deepEqual } from '../../base/index.ts';
import type { DataSyncGroups, DataSyncMember, DataSyncPolicy } from './hooks.ts';
import { merge } from './merge.ts';
import type { Ties } from './port.ts';
import type { Saver } from './saver.ts';
import { identityOf } from './syncable.ts';

const groups = new Map<unknown, Set<DataSyncMember>>();

/** The groups of a page. A host may bring its own, as the plugin `utility.dataSyncGroups`. */
const pageGroups: DataSyncGroups = {
  joinSyncGroup(key, member) {
    const members = groups.get(key) ?? new Set();
    groups.set(key, members.add(member));
    return () => void (members.delete(member) && members.size === 0 && groups.delete(key));
  },
  broadcastToGroup(key, sender, data) {
    for (const member of [...(groups.get(key) ?? [])]) if (member !== sender) member.applyData(data);
  },
  getOwner: (key) => groups.get(key)?.values().next().value,
};

/** Ties a saver to its group, if it has one, and to its host's policy. */
export class Membership implements Ties, DataSyncMember {
  policy: () => DataSyncPolicy = () => ({});
  readonly #saver: Saver;
  #group?: { key: unknown; registry: DataSyncGroups; leave(): void };
  /** The group to change to, or none, once the running save has ended. */
  #move?: () => void;
  #flushSignal?: [unknown];
  #held = false;

  constructor(saver: Saver) {
    this.#saver = saver;
    saver.ties = this;
  }

  get #owner(): Membership {
    const owner = this.#group?.registry.getOwner(this.#group.key);
    return owner instanceof Membership ? owner : this;
  }

  /** Changes to the group of a key, or with a falsy key to none. */
  join(key: unknown, registry: DataSyncGroups = pageGroups): void {
    this.#move = undefined;
    if (key ? key === this.#group?.key && registry === this.#group.registry : !this.#group) return;
    const saver = this.#saver;
    if (this.#group && this.#owner === this) saver.flush();
    // The next owner must not post beside this one, nor without the reply.
    if (saver.flying) this.#move = () => this.join(key, registry);
    else {
      this.#leave();
      if (key) this.#enter(key, registry);
    }
  }

  /** Acts on what has changed in the host's policy. */
  review(): void {
    const { flushSignal, manual } = this.policy();
    const flushes = this.#flushSignal && !Object.is(flushSignal, this.#flushSignal[0]);
    const released = this.#held && manual !== true;
    this.#flushSignal = [flushSignal];
    this.#held = manual === true;
    const owner = this.owner();
    if (flushes && (owner.pending || owner.failed)) owner.save();
    else if (released && owner.pending) owner.schedule();
  }

  applyData(data: unknown): void {
    const saver = this.#saver;
    const now = saver.port.read() ?? saver.syncable;
    if (deepEqual(data, saver.syncable.data)) return saver.noteOpenReads();
    // This member may have an edit of the same moment, which has yet to be observed.
    const merged = merge(saver.syncable.data, now.data, data);
    saver.write({ ...now, data: merged });
    if (!deepEqual(merged, data)) this.edited();
  }

  owner(): Saver {
    return this.#owner.#saver;
  }

  holds(): boolean {
    return this.policy().manual === true;
  }

  edited(): void {
    this.share();
    const policy = this.policy();
    const owner = this.owner();
    owner.schedule(policy.manual === true);
    if (policy.manual === true && owner.pending) policy.onDirty?.();
  }

  started(done: Promise<void>): void {
    this.policy().onSyncStart?.(done);
  }

  ended(): void {
    this.share();
    if (!this.#move) return;
    this.#leave();
    this.#move();
  }

  share(): void {
    this.#group?.registry.broadcastToGroup(this.#group.key, this, this.#saver.syncable.data);
  }

  #enter(key: unknown, registry: DataSyncGroups): void {
    const saver = this.#saver;
    // A key may outlast its record. What is left of the last one must not reach the next.
    const outdated = (other: Saver): boolean =>
      !other.port.read() && identityOf(other.syncable) !== identityOf(saver.syncable);
    const lingering = registry.getOwner(key);
    if (lingering instanceof Membership && lingering.#move && outdated(lingering.#saver)) {
      lingering.#group?.leave();
      lingering.#group = undefined;
    }
    this.#group = { key, registry, leave: registry.joinSyncGroup(key, this) };
    const owner = this.owner();
    if (owner === saver) return;
    if (saver.pending || saver.failed) {
      saver.stop();
      this.edited();
    } else if ((owner.pending || owner.busy) && !outdated(owner)) {
      // Its copy is older than the group's, and its first edit would bring the old values back.
      this.applyData(owner.syncable.data);
    }
  }

  #leave(): void {
    const group = this.#group;
    if (!group) return;
    const saver = this.#saver;
    const owner = this.owner();
    this.#group = undefined;
    group.leave();
    const heir = group.registry.getOwner(group.key);
    if (owner !== saver) return saver.learnFrom(owner);
    if (heir instanceof Membership) saver.handOver(heir.#saver);
  }
}
