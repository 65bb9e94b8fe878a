import { after, deepEqual, isRecord, keepUnchanged, readKey, type Fields } from '../../base/index.ts';
import { untrack, type Cell, type Scope } from '../../store/index.ts';
import { isDynamic, say } from '../../values/index.ts';
import type { NodeContext } from '../../view/index.ts';
import { encodeBody } from '../body.ts';
import { fitsKeepalive, KEEPALIVE_QUOTA, weigh } from '../keepalive.ts';
import { setUnsent, type Unsent } from '../leaving.ts';
import { Ledger, type Ticket } from '../ledger.ts';
import { doubtRedirect } from '../redirect.ts';
import { ask, retryAfter } from '../reply.ts';
import { toError, type Failure } from '../request.ts';
import { tellUser, toSentence } from '../status.ts';
import type { Outcome, Port, Settings } from './port.ts';
import { Saver } from './saver.ts';
import { identityOf } from './syncable.ts';

/** One DataSync in the view. */
export interface SyncNode extends NodeContext {
  readonly settings: Settings;
  readonly element: EventTarget;
}

/** The places with a save to finish. They outlast their elements, and nothing else keeps a removed root alive. */
const busy = new Set<Place>();
const places = new WeakMap<Cell, Place>();

function notSaved(failure: Failure, scope: Scope): string {
  const told = tellUser(failure, scope);
  const reason = told === toSentence(failure) ? failure.reason : told.replace(/\.$/, '');
  return say(scope, 'rj.notSaved', 'Not saved: {reason}.', { reason });
}

/** Connects the saver of one record to a cell, an element and the network. */
export class Place implements Port, Unsent {
  readonly saver: Saver;
  readonly settings: Settings;
  readonly cell: Cell;
  readonly #node: SyncNode;
  #lastLedger: Ledger;

  /** The saver of the record that a cell holds now: the one that it had, if that is still at work, or a new one. */
  static saverAt(cell: Cell, node: SyncNode): Saver | undefined {
    const found = cell.value;
    if (!isRecord(found)) return undefined;
    const known = places.get(cell);
    const here = known?.read() ? known : undefined;
    if (here && !here.#node.owner.disposed) return here.saver;
    const ledger = Ledger.of(node.scope.runtime);
    // A record may also come back after another had its place, or turn up in another row of a fresh list.
    const astray = (place: Place): boolean =>
      place.#ledger === ledger &&
      !place.read() &&
      identityOf(place.saver.syncable) === identityOf(found) &&
      (Boolean(found.item_url) || deepEqual(place.saver.syncable.data, found.data));
    const saver = (here && (here.saver.busy || here.saver.pending) ? here : [...busy].find(astray))?.saver;
    if (saver) (saver.port as Place).#setBusy(false, false);
    const place = new Place(cell, node, saver);
    if (saver && saver === here?.saver) saver.port = place;
    else saver?.resume(place, found);
    place.changed();
    return place.saver;
  }

  private constructor(cell: Cell, node: SyncNode, saver?: Saver) {
    this.cell = cell;
    this.#node = node;
    this.#lastLedger = Ledger.of(node.scope.runtime);
    this.settings = node.settings;
    this.saver = saver ?? new Saver(this, cell.value as Fields);
    places.set(cell, this);
  }

  /** A node may outlast a document: it is written in the page, or a reply has repeated its views. */
  get #ledger(): Ledger {
    const { owner, scope } = this.#node;
    return owner.disposed ? this.#lastLedger : (this.#lastLedger = Ledger.of(scope.runtime));
  }

  read(): Fields | undefined {
    const { value, gone } = this.cell;
    const holds = !gone && !this.#ledger.closed && places.get(this.cell) === this && this.saver.port === this;
    return holds && isRecord(value) && identityOf(value) === identityOf(this.saver.syncable) ? value : undefined;
  }

  write(syncable: Fields): void {
    const cell = this.cell;
    this.#node.source.attempt(() => cell.write(keepUnchanged(syncable, cell.value), 'replace', { local: true }));
  }

  readonly wait = after;

  openReads(): Iterable<Ticket> {
    return this.#ledger.open;
  }

  changed(): void {
    const { saver } = this;
    const { owner, scope } = this.#node;
    // An edit that was turned down is not sent again, and counts for as long as it can be seen and mended.
    const shown = !owner.disposed && untrack(() => scope.runtime.connected.get());
    this.#setBusy(saver.busy, saver.busy || (saver.troubled && shown));
    saver.onChange?.();
  }

  #setBusy(working: boolean, unsent: boolean): void {
    busy[working ? 'add' : 'delete'](this);
    setUnsent(this, unsent);
  }

  hurry(): void {
    this.saver.flush(true);
  }

  reconnect(): void {
    this.saver.reconnect();
  }

  get endangered(): boolean {
    if (this.saver.troubled) return true;
    let waiting = 0;
    for (const { saver } of busy) {
      const size = saver.due ? weigh(encodeBody(saver.syncable)) : 0;
      if (size > KEEPALIVE_QUOTA) return true;
      // A save that is running has its share of the quota already.
      if (saver.pending || !saver.flying) waiting += size;
    }
    return !fitsKeepalive(waiting);
  }

  translated(name: string): string | undefined {
    const { scope, source } = this.#node;
    const written = source.at('messages');
    if (written.get(name) != null || isDynamic(written.value)) return undefined;
    return untrack(() => scope.runtime.translator?.find(scope, `rj.${name}`));
  }

  async post(body: Fields): Promise<Outcome> {
    const { scope, source } = this.#node;
    const url = body.submission_url;
    if (!url || typeof url !== 'string') {
      const reason = 'the object of this DataSync has no "submission_url"';
      const error = `Nothing was saved: ${reason}.`;
      source.report('bad-value', error);
      return {
        error: scope.runtime.translator ? notSaved({ code: 'bad-value', reason }, scope) : error,
        refused: true,
      };
    }
    // A retry from a document that is gone would undo this save.
    for (const other of busy) {
      if (other.#ledger.closed && other !== this && body.item_url && body.item_url === other.saver.syncable.item_url) {
        other.saver.stop();
      }
    }
    const { host } = scope.runtime;
    const request = { url, method: 'POST', body, keepalive: true, timeout: Number(this.settings.timeout) };
    let reply = await ask(host, request);
    if (reply.redirectedTo && !holdsAll(readKey(reply.value, 'data'), body.data))
      reply = await doubtRedirect(host, reply, request);
    const { status, value } = reply;
    const failure = reply.failure ?? reply.flaw;
    // These refuse the moment, and not the values.
    const transient = !status || status >= 500 || status === 408 || status === 429;
    return {
      body: status! < 300 && failure ? undefined : value,
      error: failure && notSaved(failure, scope),
      refused: failure?.code === 'unsafe' || (!transient && status! >= 400),
      passing: transient && !(status! >= 500 && isRecord(readKey(value, 'status'))),
      retryAfter: transient ? retryAfter(reply) : undefined,
      redirected: Boolean(reply.redirectedTo),
      announce: () => {
        if (failure) source.fail(toError(reply, failure));
        const detail = { value, responseContext: { status } };
        const event = new CustomEvent(failure ? 'syncError' : 'syncSuccess', { detail, bubbles: true, composed: true });
        (this.saver.port as Place).#node.element.dispatchEvent(event);
      },
    };
  }
}

/** Whether a reply has all that was sent, and so shows that it arrived. */
const holdsAll = (told: unknown, sent: unknown): boolean =>
  isRecord(sent)
    ? isRecord(told) && Object.keys(sent).every((key) => holdsAll(told[key], sent[key]))
    : deepEqual(told, sent);
