// A reply tells of a record as it was some time ago. Once one is written, the edits that it cannot know of are put back.
import { isContainer, keepUnchanged, startsWith, type Fields, type Path } from '../../base/index.ts';
import type { Cell, Cleanup, Store } from '../../store/index.ts';
import type { Ticket } from '../ledger.ts';
import type { Place } from './place.ts';
import type { Saver } from './saver.ts';
import { identityOf } from './syncable.ts';

/** For each store, what gives the saver of each DataSync on show. */
const watchers = new WeakMap<Store, Set<() => Saver | undefined>>();

export function guardEdits(store: Store, saver: () => Saver | undefined): Cleanup {
  const all = watchers.get(store) ?? new Set();
  watchers.set(store, all.add(saver));
  return () => all.delete(saver);
}

/** Runs the writes of a reply. `work` lists the paths that it writes, or none if it replaces all the data. */
export function sparingEdits(ticket: Ticket, work: (written: Path[]) => void): void {
  const { store } = ticket.ledger.runtime;
  const onShow = (): Set<Saver> => new Set([...(watchers.get(store) ?? [])].flatMap((saver) => saver() ?? []));
  for (const saver of onShow()) saver.observe();
  const before = store.data;
  const written: Path[] = [];
  try {
    work(written);
  } finally {
    if (store.data !== before) {
      const savers = onShow();
      const reloaded = [...savers].filter((saver) => putEditsBack(saver, ticket, written, savers));
      for (const saver of reloaded) saver.ties?.share();
      // As when a document takes their elements away.
      if (ticket.ledger.closed) for (const saver of savers) saver.flush();
    }
  }
}

function putEditsBack(saver: Saver, ticket: Ticket, written: Path[], all: Set<Saver>): boolean {
  const place = saver.port as Place;
  const cell = place.read()
    ? place.cell
    : saver.knowsBetter(ticket)
      ? findMoved(saver, place.cell.store, all)
      : undefined;
  const found = cell?.value as Fields | undefined;
  if (!cell || !found || found === saver.syncable) return false;
  const { path } = cell;
  const covers = (inner: Path): boolean => written.some((outer) => startsWith(inner, outer));
  // A lookup that fills in one value, like the answer to a submit, is an edit. A copy of the whole record is not.
  const isCopy = written.length === 0 || Boolean(ticket.background) || (!ticket.submits && covers(path));
  const isReload = isCopy || (!ticket.submits && covers([...path, 'data']));
  const record = saver.withEdits(found, ticket, isReload);
  cell.write(keepUnchanged(record, found), 'replace', { local: true });
  if (isCopy) saver.reloaded(record);
  else saver.observe(record);
  return isCopy;
}

/** The new place of a record in a fresh list, if its identity tells it from all others. */
function findMoved(saver: Saver, { root }: Store, all: Set<Saver>): Cell | undefined {
  const identity = identityOf(saver.syncable);
  if (!identity || [...all].some((other) => other !== saver && identityOf(other.syncable) === identity))
    return undefined;
  const search = (value: unknown): Path[] => {
    if (!isContainer(value)) return [];
    if (identityOf(value) === identity) return [[]];
    return Object.entries(value).flatMap(([key, child]) => search(child).map((path) => [key, ...path]));
  };
  const [path, another] = search(root.value);
  return path && !another ? root.at(path) : undefined;
}
