import type { Cell, Runtime } from '../store/index.ts';

/** The place of one request among all others. */
export interface Ticket {
  readonly ledger: Ledger;
  readonly number: number;
  /** Its reply tells of a change on the server, which a later read may have missed. */
  readonly submits?: boolean;
  /** What it writes is not shared with the root around a subroot. */
  readonly local?: boolean;
  /** Nobody asked for it just now, so it takes away no edit however old, and is none itself. */
  readonly background?: boolean;
}

const ledgers = new WeakMap<Runtime, Ledger>();
let lastNumber = 0;

/** The requests of one document, in the order in which they were sent. */
export class Ledger {
  readonly runtime: Runtime;
  /** What replies wrote, for as long as other requests are open. */
  readonly written = new Map<Cell, Ticket>();
  /** The requests whose replies are still to be applied. */
  readonly open = new Set<Ticket>();
  /** True once the document has been replaced. */
  closed = false;
  /** Set if it was a reply that replaced it. */
  successor?: { replacedBy: Ticket; ledger: Ledger };
  /** What the data began with, in this epoch. */
  startData: unknown;
  #epoch = new AbortController();

  /** That of the current document. */
  static of(runtime: Runtime): Ledger {
    return ledgers.get(runtime) ?? new Ledger(runtime);
  }

  private constructor(runtime: Runtime) {
    this.runtime = runtime;
    ledgers.set(runtime, this);
  }

  /** Stands for the data since it last started over: a reply is for the data that its request was made from. */
  get epoch(): AbortSignal {
    return this.#epoch.signal;
  }

  startOver(data: unknown): void {
    this.startData = data;
    this.#epoch.abort();
    this.#epoch = new AbortController();
  }

  /** The epoch ends and none follows, so that an RjBuild which is on its way may still be installed. */
  close(): void {
    this.#epoch.abort();
    this.closed = true;
    ledgers.delete(this.runtime);
  }

  /** Runs one request, from sending it to applying its reply. */
  track(
    kind: Pick<Ticket, 'submits' | 'local' | 'background'>,
    work: (ticket: Ticket) => Promise<void>,
  ): Promise<void> {
    const ticket = { ...kind, ledger: this, number: ++lastNumber };
    this.open.add(ticket);
    return work(ticket).finally(() => {
      this.open.delete(ticket);
      if (this.open.size === 0) this.written.clear();
    });
  }
}
