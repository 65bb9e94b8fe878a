import { Reader, type Cell, type Cleanup, type Store } from '../../store/index.ts';

/** For each store, the listeners whose cells have changed and that have not heard of it. */
const waiting = new WeakMap<Store, Set<Listener>>();

function waitingIn(store: Store): Set<Listener> {
  const known = waiting.get(store);
  if (known) return known;
  const listeners = new Set<Listener>();
  waiting.set(store, listeners);
  store.observers.add(() => listeners.forEach((listener) => listener.tell()));
  return listeners;
}

class Listener extends Reader {
  readonly #cell: Cell;
  readonly #hear: () => void;

  constructor(cell: Cell, hear: () => void) {
    super();
    this.#cell = cell;
    this.#hear = hear;
    this.run();
  }

  tell(): void {
    waitingIn(this.#cell.store).delete(this);
    this.run();
    this.#hear();
  }

  dispose(): void {
    waitingIn(this.#cell.store).delete(this);
    this.stop();
  }

  protected read(): void {
    this.#cell.track();
  }

  /** The write is still on its way through the cells, so the listener waits for its end. */
  protected wake(): void {
    waitingIn(this.#cell.store).add(this);
  }
}

/** Calls `hear` right after each write that changes a cell. A write elsewhere costs it nothing. */
export function whenWritten(cell: Cell, hear: () => void): Cleanup {
  const listener = new Listener(cell, hear);
  return () => listener.dispose();
}
