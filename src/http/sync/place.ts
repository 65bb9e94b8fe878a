import type { NodeContext } from '../../plugins/definitions.ts';
import type { Cell } from '../../store/cell.ts';
import { deepEqual, isRecord, readKey, type Fields } from '../../store/data.ts';
import { keepUnchanged } from '../../store/plain.ts';
import { ask, expectReply, replies } from '../ask.ts';
import { Ledger } from '../ledger.ts';
import { toError } from '../request.ts';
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

function onPageEvent({ type }: Event): void {
  for (const { saver } of [...busy]) {
    if (type === 'online') saver.reconnect();
    else if (type === 'pagehide' || document.visibilityState === 'hidden') saver.flush(type === 'pagehide');
  }
}

/** Connects the saver of one record to a cell, an element and the network. */
export class Place implements Port {
  readonly saver: Saver;
  readonly settings: Settings;
  readonly #cell: Cell;
  readonly #node: SyncNode;
  readonly #ledger: Ledger;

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
    if (saver) busy.delete(saver.port as Place);
    const place = new Place(cell, node, saver);
    if (saver && saver === here?.saver) saver.port = place;
    else saver?.resume(place, found);
    place.changed();
    return place.saver;
  }

  private constructor(cell: Cell, node: SyncNode, saver?: Saver) {
    this.#cell = cell;
    this.#node = node;
    this.#ledger = Ledger.of(node.scope.runtime);
    this.settings = node.settings;
    this.saver = saver ?? new Saver(this, cell.value as Fields);
    places.set(cell, this);
  }

  get merging(): Port['merging'] {
    return replies.value;
  }

  read(): Fields | undefined {
    const { value, gone } = this.#cell;
    // A tag written in the page outlasts documents.
    const replaced = this.#ledger.closed && this.#node.owner.disposed;
    const holds = !gone && !replaced && places.get(this.#cell) === this && this.saver.port === this;
    return holds && isRecord(value) && identityOf(value) === identityOf(this.saver.syncable) ? value : undefined;
  }

  write(syncable: Fields): void {
    const cell = this.#cell;
    this.#node.source.attempt(() => cell.write(keepUnchanged(syncable, cell.value), 'replace', { local: true }));
  }

  wait(delay: number, task: () => void): () => void {
    const timer = setTimeout(task, delay);
    return () => clearTimeout(timer);
  }

  changed(): void {
    if (!this.saver.busy) return void busy.delete(this);
    busy.add(this);
    expectReply();
    for (const type of ['online', 'pagehide']) addEventListener(type, onPageEvent);
    document.addEventListener('visibilitychange', onPageEvent);
  }

  async post(body: Fields): Promise<Outcome> {
    const { scope, source } = this.#node;
    const url = body.submission_url;
    if (!url || typeof url !== 'string') {
      const error = 'Nothing was saved: the object of this DataSync has no "submission_url".';
      source.report('bad-value', error);
      return { error, refused: true };
    }
    // A retry from a document that is gone would undo this save.
    for (const other of busy) {
      if (other.#ledger.closed && other !== this && body.item_url && body.item_url === other.saver.syncable.item_url) {
        other.saver.stop();
      }
    }
    const reply = await ask(scope.runtime.host, { url, method: 'POST', body, keepalive: true });
    const { status, value } = reply;
    const failure = reply.failure ?? reply.flaw;
    return {
      body: value,
      error: failure && `Not saved: ${failure.reason}.`,
      refused: failure?.code === 'unsafe' || (status! >= 400 && status! < 500),
      passing: status ? status >= 500 && !isRecord(readKey(value, 'status')) : !navigator.onLine,
      announce: () => {
        if (failure) source.fail(toError(reply, failure));
        const detail = { value, responseContext: { status } };
        const event = new CustomEvent(failure ? 'syncError' : 'syncSuccess', { detail, bubbles: true, composed: true });
        (this.saver.port as Place).#node.element.dispatchEvent(event);
      },
    };
  }
}
