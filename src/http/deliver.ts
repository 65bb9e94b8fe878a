import type { Source } from '../document/source.ts';
import type { Mapping } from '../mappers/prop.ts';
import type { Cell } from '../store/cell.ts';
import { isContainer, readKey } from '../store/data.ts';
import { keepUnchanged } from '../store/plain.ts';
import type { Ticket } from './ledger.ts';
import { install, writeInTurn } from './precedence.ts';
import { receiveData, receiveDocument, type Received } from './receive.ts';
import type { Reply } from './reply.ts';

/** What the reaction that asked wants done with its reply. */
export interface Destination {
  readonly source: Source;
  readonly signal: AbortSignal;
  /** Whether the data has started over since it asked. */
  readonly outdated: () => boolean;
  readonly expectsDocument: boolean;
  readonly mapping?: Mapping;
  readonly target?: Cell;
}

/** Whether a reaction beside this one takes the reply from the `response` event. */
const isHeard = ({ parent }: Source): boolean =>
  Boolean(parent?.children().some((action) => action.get('on') === 'response'));

/** Applies the reply of a reaction. `announce` runs straight after the write, before that can take the element away. */
export async function deliver(
  reply: Reply,
  ticket: Ticket,
  { source, signal, outdated, expectsDocument, mapping, target }: Destination,
  announce: (received: Received) => void,
): Promise<void> {
  const isData = isContainer(reply.value) && readKey(reply.value, 'renderView') == null;
  const receive = expectsDocument && !(isData && isHeard(source)) ? receiveDocument : receiveData;
  const [received, map] = await Promise.all([receive(reply, ticket.ledger.runtime.plugins, source), mapping?.()]);
  if (signal.aborted) return;
  if (outdated()) return announce(received);
  const { value, document } = received;
  if (!received.failure && value !== undefined) {
    if (target && !target.parent && !isContainer(value)) {
      received.failure = { code: 'request', reason: 'the reply is no object, so it cannot replace all the data' };
    } else {
      const write = (): unknown => (map ? map(value) : target?.write(keepUnchanged(value, target.value)));
      source.attempt(() => writeInTurn(ticket, write));
    }
  }
  announce(received);
  // After the event, whose reactions go with the old document.
  if (document) install(ticket, document);
}
