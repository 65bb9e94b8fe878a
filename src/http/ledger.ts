import type { Runtime } from '../runtime.ts';
import type { Cell } from '../store/cell.ts';
import type { Path } from '../store/data.ts';

/** The place of one request among all others. */
export interface Ticket {
  readonly ledger: Ledger;
  readonly number: number;
  /** Its reply tells of a change on the server, which a later read may have missed. */
  readonly submits?: boolean;
  /** What it writes is not shared with the root around a subroot. */
  readonly local?: boolean;
}

const ledgers = new WeakMap<Runtime, Ledger>();
let lastNumber = 0;

export const startsWith = (path: Path, start: Path): boolean =>
  start.length <= path.length && start.every((key, index) => String(key) === String(path[index]));

/** The requests of one document, in the order in which they were sent. */
export class Ledger {
  readonly runtime: Runtime;
  /** What replies wrote, for as long as other requests are open. */
  readonly written = new Map<Cell, Ticket>();
  open = 0;
  /** Counts the times that the data started over. A reply is for the data that its request was made from. */
  resets = 0;
  /** True once the document has been replaced. */
  closed = false;
  /** Set if it was a reply that replaced it. */
  successor?: { replacedBy: Ticket; ledger: Ledger };

  /** That of the current document. */
  static of(runtime: Runtime): Ledger {
    return ledgers.get(runtime) ?? new Ledger(runtime);
  }

  private constructor(runtime: Runtime) {
    this.runtime = runtime;
    ledgers.set(runtime, this);
  }

  close(): void {
    this.closed = true;
    ledgers.delete(this.runtime);
  }

  /** Runs one request, from sending it to applying its reply. */
  track(kind: Pick<Ticket, 'submits' | 'local'>, work: (ticket: Ticket) => Promise<void>): Promise<void> {
    this.open++;
    return work({ ...kind, ledger: this, number: ++lastNumber }).finally(() => {
      if (--this.open === 0) this.written.clear();
    });
  }
}
