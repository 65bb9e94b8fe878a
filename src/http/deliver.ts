import { isContainer, keepUnchanged, readKey } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import type { Cell } from '../store/index.ts';
import type { Ticket } from './ledger.ts';
import type { Mapping } from './mapping.ts';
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
  /** The reply is added to the list at `target`. */
  readonly appends?: boolean;
}

/** Whether another reaction takes the reply from the `response` event. */
const isHeard = (source: Source): boolean =>
  source.has('onSuccess') || Boolean(source.parent?.children().some((action) => action.get('on') === 'response'));

/** Applies the reply of a reaction. `announce` runs straight after the write, before that can take the element away. */
export async function deliver(
  reply: Reply,
  ticket: Ticket,
  { source, signal, outdated, expectsDocument, mapping, target, appends }: Destination,
  announce: (received: Received) => void,
): Promise<void> {
  const isData = isContainer(reply.value) && readKey(reply.value, 'renderView') == null;
  const receive = expectsDocument && !(isData && isHeard(source)) ? receiveDocument : receiveData;
  const received = await receive(reply, ticket.ledger.runtime, source);
  if (signal.aborted) return;
  if (outdated()) return announce(received);
  const { value, document } = received;
  if (!received.failure && value !== undefined) {
    if (target && !target.parent && !isContainer(value)) {
      received.failure = { code: 'request', reason: 'the reply is no object, so it cannot replace all the data' };
    } else {
      const write = (): unknown => {
        if (mapping) return mapping(value);
        return appends ? target?.write(value, 'add') : target?.write(keepUnchanged(value, target.value));
      };
      source.attempt(() => writeInTurn(ticket, write));
    }
  }
  announce(received);
  // After the event, whose reactions go with the old document.
  if (document) install(ticket, document);
}
