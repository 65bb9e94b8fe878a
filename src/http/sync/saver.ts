import { deepEqual, type Fields } from '../../store/data.ts';
import type { Outcome, Port, Ties } from './port.ts';

/** Differs from any data. */
const UNKNOWN = Symbol();

/** Keeps the server up to date with one record, one save at a time. */
export class Saver {
  port: Port;
  ties?: Ties;
  /** The record, as last seen or written. */
  syncable: Fields;
  /** There is an edit that no save has taken yet. */
  pending = false;
  /** The last save was lost, and no edit has come since. */
  failed = false;
  /** The data that the server will hold if all goes well. */
  #sent: unknown;
  /** The data that the server is known to have held. */
  #confirmed: unknown;
  #flight?: Promise<void>;
  #queued = false;
  #reconnected = false;
  #retries = 0;
  #cancelTimer?: () => void;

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
    return this.flying || this.failed || this.#cancelTimer !== undefined;
  }

  get #manual(): boolean {
    return this.port.settings.mode === 'manual' || Boolean(this.ties?.holds());
  }

  /** Takes in the record as it is now. A change to its `data` is an edit. */
  observe(now = this.port.read() ?? this.syncable): void {
    const edited = !deepEqual(now.data, this.syncable.data);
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

  /** Sends what is unsaved without further delay. If the page is `closing`, not even the running save is waited for. */
  flush(closing?: boolean): void {
    const due = this.#queued || ((this.pending || this.failed) && !this.#manual);
    if (due && (closing || !this.#flight)) this.#send();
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
  }

  /** Leaves whatever is still to be saved to another saver of the same record. */
  handOver(heir: Saver): void {
    const asked = this.#queued;
    const unsaved = this.pending || this.failed;
    this.#queued = false;
    this.stop();
    heir.learnFrom(this);
    if (asked) heir.save();
    else if (unsaved) heir.schedule();
  }

  /** Changes the record, which does not count as an edit. */
  write(syncable: Fields): void {
    if (this.port.read()) this.port.write(syncable);
    this.syncable = syncable;
  }

  /** `theirs`, with whatever of `mine` the server is not known to have stored. */
  #withUnconfirmed(mine: unknown, theirs: unknown): unknown {
    const { merging } = this.port;
    return merging && this.#confirmed !== UNKNOWN ? merging.merge(this.#confirmed, mine, theirs) : mine;
  }

  #setTimer(task?: () => void, delay = 0): void {
    this.#cancelTimer?.();
    this.#cancelTimer = task && this.port.wait(delay, task);
    this.port.changed();
  }

  #send(): void {
    let end!: () => void;
    const flight = (this.#flight = new Promise((resolve) => (end = resolve)));
    this.observe();
    const sent = this.syncable;
    this.#sent = sent.data;
    this.pending = this.failed = this.#queued = this.#reconnected = false;
    this.#setTimer();
    this.write({ ...sent, status: { type: 'info', message: this.port.settings.messages.syncing } });
    this.ties?.started(flight);
    void this.port
      .post(sent)
      .then((outcome) => (flight === this.#flight ? this.#settle(sent, outcome) : outcome.announce?.()))
      .finally(end);
  }

  #settle(sent: Fields, outcome: Outcome): void {
    this.observe();
    const { error, refused, passing } = outcome;
    const { maxRetries, retryDelay, messages } = this.port.settings;
    const status = error ? { type: 'error', message: error } : { type: 'success', message: messages.saved };
    const { merging } = this.port;
    const theirs = merging?.serverCopy(sent, outcome, status) ?? { ...sent };
    // A server that turns an edit down may send the old value back, and the user must still have the new one to correct.
    if (error) theirs.data = this.#withUnconfirmed(sent.data, theirs.data);
    const now = this.syncable;
    const merged = (merging?.merge({ ...sent, status: now.status }, now, theirs) ?? { ...now, status }) as Fields;
    this.write(merged);
    this.#sent = error ? UNKNOWN : theirs.data;
    if (!refused) this.#confirmed = this.#sent;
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
      this.#setTimer(() => this.#send(), Number(retryDelay));
    }
    this.port.changed();
  }
}
