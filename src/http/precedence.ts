// What a reply may still do, in whatever order replies arrive.
import { isRecord, startsWith } from '../base/index.ts';
import type { RjDocument } from '../document/index.ts';
import { applyChange, automatically, type StoreWrite } from '../store/index.ts';
import { Ledger, type Ticket } from './ledger.ts';
import { sparingEdits } from './sync/stale-replies.ts';

/** Runs the writes of a reply, sparing what the replies to newer requests wrote, and what the user did meanwhile. */
export function writeInTurn(ticket: Ticket, work: () => void): void {
  if (ticket.ledger.closed) return;
  const { store } = ticket.ledger.runtime;
  sparingEdits(ticket, (written) => {
    const intercept = (write: StoreWrite): StoreWrite | undefined => {
      written.push(write.path);
      return write.mode === 'replace' ? spareNewer(write, ticket) : { ...write, local: ticket.local };
    };
    store.interceptors.add(intercept);
    try {
      automatically(work);
    } finally {
      store.interceptors.delete(intercept);
    }
  });
}

/** Installs an RjBuild. Of two that were asked for, the newer stays, even if the older has replaced the document. */
export function install(ticket: Ticket, document: RjDocument, ledger = ticket.ledger): void {
  const { runtime, successor } = ledger;
  if (!ledger.closed) {
    // With the same views it only brings data, which is the server's own.
    sparingEdits(ticket, () => runtime.host.replaceDocument(document));
    if (ledger.closed) ledger.successor = { replacedBy: ticket, ledger: Ledger.of(runtime) };
  } else if (successor && ticket.number > successor.replacedBy.number) {
    install(ticket, document, successor.ledger);
  }
}

function spareNewer({ path, mode, value }: StoreWrite, ticket: Ticket): StoreWrite | undefined {
  const { written, open, runtime } = ticket.ledger;
  for (const [cell, other] of written) {
    if (other.number <= ticket.number || (ticket.submits && !other.submits) || cell.gone) continue;
    const newer = cell.path;
    if (startsWith(path, newer)) return undefined;
    if (!startsWith(newer, path)) continue;
    const rest = newer.slice(path.length);
    // The older reply may have another item at that position.
    if (!isRecord(value) || rest.some((key) => typeof key === 'number')) return undefined;
    value = applyChange(value, { path: rest, value: cell.value });
  }
  if (open.size > 1) {
    let cell = runtime.store.root;
    for (const key of path) cell = Array.isArray(cell.value) ? cell.item(Number(key)) : cell.child(key);
    written.set(cell, ticket);
  }
  return { path, mode, value, local: ticket.local };
}
