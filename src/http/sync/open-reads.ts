/** A request whose reply may hold the record. */
export interface Read {
  /** Nobody asked for it just now, so it must not take away even an edit that is being held. */
  readonly background?: boolean;
}

/** What a reply's version of the data is compared with, to tell the user's changes from the server's. */
interface Bases {
  /** The data when the request was made. */
  asked: unknown;
  /** What the server had of it then. */
  stored: unknown;
}

/** Remembers, for each request that is open, what has changed in one record since it was made. */
export class OpenReads {
  readonly #open: () => Iterable<Read>;
  readonly #now: (read: Read) => Bases;
  #bases?: WeakMap<Read, Bases>;

  /** `now` gives the bases of a request since which nothing has changed. */
  constructor(open: () => Iterable<Read>, now: (read: Read) => Bases) {
    this.#open = open;
    this.#now = now;
  }

  changedSince(read: Read): boolean {
    return this.#bases?.has(read) ?? false;
  }

  basesOf(read: Read): Bases {
    return this.#bases?.get(read) ?? this.#now(read);
  }

  /** To call just before the record changes, with what that does to each base. */
  update(change: (base: unknown) => unknown): void {
    for (const read of this.#open()) {
      const { asked, stored } = this.basesOf(read);
      (this.#bases ??= new WeakMap()).set(read, { asked: change(asked), stored: change(stored) });
    }
  }
}
