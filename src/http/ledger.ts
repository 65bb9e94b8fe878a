import type { Runtime } from '../runtime.ts';
import type { Cell } from '../store/cell.ts';
import { isRecord, type Path } from '../store/data.ts';
import { applyChange } from '../store/edit.ts';
import type { StoreWrite } from '../store/store.ts';

/** The place of one request among all others. */
export interface Ticket {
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

/** The requests of one document. It decides what a reply may still write, in whatever order replies arrive. */
export class Ledger {
  /** True once the document has been replaced. */
  closed = false;
  readonly #runtime: Runtime;
  readonly #open = new Set<Ticket>();
  /** What replies wrote, for as long as other requests are open. */
  readonly #written = new Map<Cell, Ticket>();
  #successor?: [replacedBy: Ticket, ledger: Ledger];

  /** That of the current document. */
  static of(runtime: Runtime): Ledger {
    return ledgers.get(runtime) ?? new Ledger(runtime);
  }

  private constructor(runtime: Runtime) {
    this.#runtime = runtime;
    ledgers.set(runtime, this);
  }

  close(): void {
    this.closed = true;
    ledgers.delete(this.#runtime);
  }

  /** Runs one request, from sending it to applying its reply. */
  async track(kind: Omit<Ticket, 'number'>, work: (ticket: Ticket) => Promise<void>): Promise<void> {
    const ticket = { ...kind, number: ++lastNumber };
    this.#open.add(ticket);
    try {
      await work(ticket);
    } finally {
      this.#open.delete(ticket);
      if (this.#open.size === 0) this.#written.clear();
    }
  }

  /** Runs the writes of a reply, sparing what the replies to newer requests wrote. */
  write(ticket: Ticket, work: () => void): void {
    if (this.closed) return;
    const { interceptors } = this.#runtime.store;
    const intercept = (write: StoreWrite): StoreWrite | undefined =>
      write.mode === 'replace' ? this.#spareNewer(write, ticket) : { ...write, local: ticket.local };
    interceptors.add(intercept);
    try {
      work();
    } finally {
      interceptors.delete(intercept);
    }
  }

  /** Installs an RjBuild. Of two that were asked for, the newer stays, even if the older has replaced the document. */
  async replace(ticket: Ticket, rjBuild: unknown): Promise<void> {
    if (this.closed) {
      const [replacedBy, next] = this.#successor ?? [ticket];
      if (ticket.number > replacedBy.number) await next?.replace(ticket, rjBuild);
    } else {
      await this.#runtime.host.replaceDocument(rjBuild);
      if (this.closed) this.#successor = [ticket, Ledger.of(this.#runtime)];
    }
  }

  #spareNewer({ path, mode, value }: StoreWrite, ticket: Ticket): StoreWrite | undefined {
    for (const [cell, other] of this.#written) {
      if (other.number <= ticket.number || (ticket.submits && !other.submits) || cell.gone) continue;
      const newer = cell.path;
      if (startsWith(path, newer)) return undefined;
      if (!startsWith(newer, path)) continue;
      const rest = newer.slice(path.length);
      // The older reply may have another item at that position.
      if (!isRecord(value) || rest.some((key) => typeof key === 'number')) return undefined;
      value = applyChange(value, { path: rest, value: cell.value });
    }
    if (this.#open.size > 1) {
      let cell = this.#runtime.store.root;
      for (const key of path) cell = Array.isArray(cell.value) ? cell.item(Number(key)) : cell.child(key);
      this.#written.set(cell, ticket);
    }
    return { path, mode, value, local: ticket.local };
  }
}
