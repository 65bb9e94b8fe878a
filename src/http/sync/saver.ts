import { deepEqual, type Fields } from '../../base/index.ts';
import { blur, merge, UNKNOWN } from './merge.ts';
import { OpenReads, type Read } from './open-reads.ts';
import type { Outcome, Port, Ties } from './port.ts';
import { serverCopy } from './server-copy.ts';

/** Keeps the server up to date with one record, one save at a time. */
export class Saver {
  port: Port;
  ties?: Ties;
  /** Told of what may be an edit or a confirmation. */
  declare onChange?: () => void;
  /** The record, as last seen or written. */
  syncable: Fields;
  /** There is an edit that no save has taken yet. */
  pending = false;
  /** The last save was lost, and no edit has come since. */
  failed = false;
  /** The last save that ended did not succeed. */
  #troubled = false;
  /** The data that the server will hold if all goes well. */
  #sent: unknown;
  /** The data that the server is known to hold, but for the parts that a save may or may not have changed. */
  #confirmed: unknown;
  #flight?: Promise<void>;
  /** The saves that have not ended. There are several only after the page was hidden. */
  #underWay = new Set<Fields>();
  #queued = false;
  #reconnected = false;
  #retries = 0;
  #cancelTimer?: () => void;
  /** The server has asked for a pause, which is not over. */
  #resting = false;
  /** The saver that took over from this one. */
  #heir?: Saver;
  readonly #reads = new OpenReads(
    () => this.port.openReads(),
    ({ background }) => {
      const [asked, owner] = [this.syncable.data, this.#owner];
      // A user who asks for a reload gives up the edits that were held or turned down.
      return { asked, stored: background || owner.busy ? owner.#confirmed : asked };
    },
  );

  constructor(port: Port, syncable: Fields) {
    this.port = port;
    this.syncable = syncable;
    this.#sent = this.#confirmed = syncable.data;
  }

  get flying(): boolean {
    return this.#flight !== undefined;
  }

  /** A save is running, is waiting, or has yet to be made good. */
  get busy(): boolean {
    return this.flying || this.failed || this.#queued || this.#cancelTimer !== undefined;
  }

  /** Saving is meant to be automatic, and has not been getting through. */
  get troubled(): boolean {
    return this.#troubled && (this.pending || this.busy || this.#sent === UNKNOWN) && !this.#manual;
  }

  /** A save is running, or will go without being asked for. */
  get due(): boolean {
    return this.flying || this.#queued || (this.pending && !this.#manual);
  }

  /** The data that the server is known to hold. A part that it may or may not hold is a symbol. */
  get confirmed(): unknown {
    return this.#owner.#confirmed;
  }

  get #owner(): Saver {
    return this.ties?.owner() ?? this;
  }

  get #manual(): boolean {
    return this.port.settings.mode === 'manual' || Boolean(this.ties?.holds());
  }

  /** Takes in the record as it is now. A change to its `data` is an edit. */
  observe(now = this.port.read() ?? this.syncable): void {
    const edited = !deepEqual(now.data, this.syncable.data);
    if (edited) this.#reads.update((base) => blur(base, now.data));
    this.syncable = now;
    if (!edited) return;
    if (this.ties) this.ties.edited();
    else this.schedule();
  }

  /** Starts over after an edit. One that is `held` waits for whatever saves next. */
  schedule(held?: boolean): void {
    this.stop();
    this.pending = !deepEqual(this.syncable.data, this.#sent);
    if (!this.pending || held || this.#manual) return;
    const { mode, idleDelay } = this.port.settings;
    if (mode === 'immediate') this.flush();
    else this.#setTimer(() => this.flush(), Number(idleDelay) || 1000);
  }

  /** Gives up the save that is waiting, and any retries. */
  stop(): void {
    this.pending = this.failed = false;
    this.#retries = 0;
    this.#setTimer();
  }

  /** Saves now, changed or not, or as soon as the running save ends. */
  save(): void {
    if (this.#flight) this.#queued = true;
    else this.#send();
  }

  /** Sends what is unsaved without further delay. If the page may be `closing`, not even the running save is waited for. */
  flush(closing?: boolean): void {
    const due = this.#queued || ((this.pending || this.failed) && !this.#manual);
    if (due && (closing || !this.#flight)) this.#send(closing);
    else if (!this.failed) this.#setTimer();
  }

  /** The network is back. */
  reconnect(): void {
    this.#reconnected = true;
    this.#retries = 0;
    if (this.failed) this.#send();
  }

  /** Takes over the record in a place where it has turned up, perhaps as it was before the user's edits. */
  resume(port: Port, found: Fields): void {
    this.port = port;
    const { data, status } = this.syncable;
    const merged = this.#withUnconfirmed(data, found.data);
    this.syncable = found;
    this.write({ ...found, ...(status !== undefined && { status }), data: merged });
    if (!deepEqual(merged, data)) this.schedule();
  }

  /** Takes on what another saver of the same record knows of the server. */
  learnFrom(other: Saver): void {
    this.#sent = other.#sent;
    this.#confirmed = other.#confirmed;
    this.#underWay = other.#underWay;
  }

  /** Leaves whatever is still to be saved to another saver of the same record. */
  handOver(heir: Saver): void {
    const asked = this.#queued;
    const unsaved = this.pending || this.failed;
    this.#queued = false;
    this.stop();
    this.#heir = heir;
    heir.#heir = undefined;
    heir.learnFrom(this);
    if (asked) heir.save();
    else if (unsaved) heir.schedule();
  }

  /** Changes the record, which does not count as an edit. */
  write(syncable: Fields): void {
    this.#reads.update((base) => blur(base, syncable.data));
    if (this.port.read()) this.port.write(syncable);
    this.syncable = syncable;
  }

  /** What is known of the server is about to change, and the requests that are open were made before that. */
  noteOpenReads(): void {
    this.#reads.update((base) => base);
  }

  /** Whether the record has edits that the reply to a request may lack. */
  knowsBetter(read: Read): boolean {
    return this.pending || this.busy || this.#troubled || this.#reads.changedSince(read);
  }

  /** A reply's version of the record, with the edits made since it was asked for; of a `reload`, with the unsaved ones too. */
  withEdits(found: Fields, read: Read, reload: boolean): Fields {
    const { data, status } = this.syncable;
    const { asked, stored } = this.#reads.basesOf(read);
    return {
      ...found,
      ...(this.busy && status !== undefined && { status }),
      data: merge(reload ? stored : asked, data, found.data),
    };
  }

  /** Takes in the record as a reload has left it. What changed came from the server, so it is no edit. */
  reloaded(syncable: Fields): void {
    const before = this.syncable.data;
    const follow = (base: unknown): unknown => (base === UNKNOWN ? base : merge(before, syncable.data, base));
    const owner = this.#owner;
    this.#reads.update(follow);
    this.syncable = syncable;
    owner.#confirmed = follow(owner.#confirmed);
    owner.#sent = follow(owner.#sent);
    if (deepEqual(syncable.data, owner.#sent)) owner.pending = false;
    // An edit that was turned down has now been given up.
    if (!owner.busy && !deepEqual(before, syncable.data)) owner.#troubled = false;
    owner.port.changed();
  }

  /** `theirs`, with whatever of `mine` the server is not known to have stored. */
  #withUnconfirmed(mine: unknown, theirs: unknown): unknown {
    return merge(blur(this.#confirmed, mine), mine, theirs);
  }

  #setTimer(task?: () => void, delay = 0): void {
    this.#cancelTimer?.();
    this.#cancelTimer = task && this.port.wait(delay, task);
    this.port.changed();
  }

  #send(closing?: boolean): void {
    if (this.#resting && !closing) {
      this.#queued = true;
      return this.#setTimer();
    }
    let end!: () => void;
    const flight = (this.#flight = new Promise((resolve) => (end = resolve)));
    this.observe();
    const sent = this.syncable;
    this.#sent = sent.data;
    this.pending = this.failed = this.#queued = this.#reconnected = false;
    this.#setTimer();
    this.write({ ...sent, status: { type: 'info', message: this.#message('syncing') } });
    this.#confirmed = blur(this.#confirmed, sent.data);
    this.ties?.started(flight);
    const underWay = this.#underWay.add(sent);
    void this.port
      .post(sent)
      .then((outcome) => {
        underWay.delete(sent);
        if (flight === this.#flight) this.#settle(sent, outcome);
        else this.#settleOvertaken(outcome);
      })
      .finally(end);
  }

  /** A save that another was sent past may have reached the server after that one. */
  #settleOvertaken({ refused, announce }: Outcome): void {
    announce?.();
    if (!refused) this.#saveAgain();
  }

  #saveAgain(): void {
    if (this.#owner !== this) this.#owner.#saveAgain();
    else if (this.#heir) this.#heir.#saveAgain();
    // With no place in the data, it cannot tell whether another saver has saved something newer since.
    else if (this.port.read() && !(this.pending && this.#manual)) this.save();
  }

  #settle(sent: Fields, outcome: Outcome): void {
    this.observe();
    this.ties?.share();
    const { error, refused, passing, retryAfter, redirected } = outcome;
    const { maxRetries, retryDelay } = this.port.settings;
    const status = error ? { type: 'error', message: error } : { type: 'success', message: this.#message('saved') };
    const theirs = serverCopy(sent, outcome, status);
    // A server that turns an edit down may send the old value back, and the user must still have the new one to correct.
    if (error || redirected) theirs.data = this.#withUnconfirmed(sent.data, theirs.data);
    const now = this.syncable;
    const merged = merge({ ...sent, status: now.status }, now, theirs) as Fields;
    this.write(merged);
    this.#sent = error ? UNKNOWN : theirs.data;
    if (!error) this.#confirmed = [...this.#underWay].reduce((base, { data }) => blur(base, data), theirs.data);
    this.#troubled = Boolean(error);
    if (retryAfter) this.#rest(retryAfter);
    this.pending &&= !deepEqual(merged.data, this.#sent);
    this.failed = Boolean(error) && !refused && !this.pending;
    this.#flight = undefined;
    if (!this.pending) this.#setTimer();
    if (!error) this.#retries = 0;
    this.ties?.ended();
    outcome.announce?.();

    if (this.#flight) return;
    if (this.#queued || (this.failed && this.#reconnected)) this.#send();
    else if (this.pending && !this.#cancelTimer) this.flush();
    else if (this.failed && passing && this.#retries++ < Number(maxRetries)) {
      this.#setTimer(() => this.#send(), retryAfter === undefined ? Number(retryDelay) : 0);
    }
    this.port.changed();
  }

  #rest(delay: number): void {
    this.#resting = true;
    this.port.wait(delay, () => {
      this.#resting = false;
      if (this.#queued && !this.#flight) this.#send();
    });
  }

  #message(name: 'syncing' | 'saved'): unknown {
    return this.port.translated?.(name) ?? this.port.settings.messages[name];
  }
}
