import { readKey, startsWith, type Fields } from '../../base/index.ts';
import { defer, Owner, type Cell, type StoreWrite } from '../../store/index.ts';
import { Place, type SyncNode } from './place.ts';
import type { Saver } from './saver.ts';
import { guardEdits } from './stale-replies.ts';
import { identityOf } from './syncable.ts';
import { whenWritten } from './written.ts';

/** The savers that a trigger has just asked for. The members of a group may share one trigger, and save once. */
const triggered = new Set<Saver>();

/**
 * Tells the saver of whichever record a cell holds about edits and triggers, for as long as a node lasts.
 * `onRecord` gets each new saver, and an owner that ends when the node lets go of it.
 */
export function watchSyncable(
  cell: Cell,
  trigger: Cell | undefined,
  node: SyncNode,
  onRecord: (saver: Saver, record: Owner) => void,
): void {
  const { owner, scope } = node;
  let saver: Saver | undefined;
  let record: Owner | undefined;
  let last = cell.value;

  // An effect sees only the end of a batch, and would miss an edit to a record that leaves within it.
  const catchLastEdit = (): void => {
    const before = last;
    const now = (last = cell.value);
    // While `data` stays, the record is being replaced key by key, and that may be the next one's already.
    const replaced =
      now !== before && identityOf(now) !== identityOf(before) && readKey(now, 'data') !== readKey(before, 'data');
    if (replaced && before && identityOf(before) === identityOf(saver?.syncable)) saver?.observe(before as Fields);
  };
  const letGo = (): void => {
    if (saver && !triggered.has(saver)) saver.flush();
    record?.dispose();
  };
  const follow = (): void => {
    catchLastEdit();
    saver?.observe();
    const next = Place.saverAt(cell, node);
    if (next === saver) return;
    letGo();
    saver = next;
    if (next) onRecord(next, (record = new Owner(owner.group)));
    next?.observe();
  };

  owner.watch(() => cell.get(), follow);
  const stopCatching = whenWritten(cell, catchLastEdit);
  if (trigger) watchTrigger(trigger, node, () => saver?.ties?.owner() ?? saver);
  owner.onDispose(guardEdits(cell.store, () => saver));
  scope.runtime.whileConnected(owner, () => {
    saver?.port.changed();
    return () => owner.disposed || saver?.flush();
  });
  owner.onDispose(() => {
    stopCatching();
    catchLastEdit();
    // A removed row still has its last value.
    const removed = cell.gone && identityOf(last) === identityOf(saver?.syncable);
    saver?.observe(removed ? (last as Fields) : undefined);
    letGo();
  });
}

function watchTrigger(trigger: Cell, { owner, source }: SyncNode, poster: () => Saver | undefined): void {
  let answered = trigger.value === true;
  const check = (): void => {
    const fires = trigger.value === true && !answered;
    answered = trigger.value === true;
    if (!fires) return;
    const saver = poster();
    if (saver) triggered.add(saver);
    // Deferred, so that every row which shares the trigger has seen it before it is set back.
    defer(() =>
      source.attempt(() => {
        answered = false;
        if (trigger.value === true) trigger.write(false, 'replace', { local: true });
        if (triggered.delete(saver!)) saver!.save();
      }),
    );
  };
  owner.watch(() => [trigger.get()], check);
  // One click may both save and close.
  owner.onDispose(check);
  if (!answered) return;

  // A `true` that was there from the start does nothing, but must not make the button that writes it useless.
  const rewritten = (write: StoreWrite): StoreWrite => {
    if (write.value === true && startsWith(write.path, trigger.path)) {
      interceptors.delete(rewritten);
      answered = false;
      owner.defer(check);
    }
    return write;
  };
  const interceptors = trigger.store.interceptors.add(rewritten);
  owner.onDispose(() => interceptors.delete(rewritten));
}
