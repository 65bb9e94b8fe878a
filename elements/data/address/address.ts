import { after } from '../../../src/base/index.ts';
import { flushed } from '../../../src/store/index.ts';

/** One user of the address. */
export interface Member {
  /** Takes what has changed in the address. After Back, Forward or a link, it has `travelled`. */
  read(url: URL, travelled: boolean): void;
  /** Puts its values in the URL, and says whether they call for a new history entry. */
  write(url: URL): boolean;
  /** The address holds what it wrote. */
  written(url: URL): void;
  refused(): void;
}

// Safari allows a page 100 changes in 30 seconds. These come to 80, and leave the rest to the page's own router.
const BURST = 20;
const PACE_MS = 500;

const addresses = new WeakMap<Window, Address>();

export const afterBatch = (task: () => void): void => void Promise.resolve().then(flushed).then(task);

/** The address of one window. All its members' changes in one batch are one change of the history. */
export class Address {
  readonly #window: Window;
  readonly #members = new Set<Member>();
  readonly #waiting = new Set<Member>();
  #planned = false;
  /** When the changes so far would have been done, at the steady pace. */
  #busyUntil = 0;

  static of(window: Window): Address {
    return addresses.get(window) ?? new Address(window);
  }

  private constructor(window: Window) {
    this.#window = window;
    addresses.set(window, this);
    for (const type of ['popstate', 'hashchange']) window.addEventListener(type, () => this.#tell(true));
    this.#followRouter();
  }

  get url(): URL {
    return new URL(this.#window.location.href);
  }

  join(member: Member): void {
    this.#members.add(member);
  }

  leave(member: Member): void {
    this.#members.delete(member);
    this.#waiting.delete(member);
  }

  /** Has a member write as soon as the browser allows. It is asked for its values only then. */
  request(member: Member): void {
    this.#waiting.add(member);
    this.#plan(this.#busyUntil - performance.now() - BURST * PACE_MS);
  }

  /**
   * Only the Navigation API tells of a `pushState`. A `replaceState` is left out: routers use it to put back the address
   * that they remember, which would undo what the user has entered since.
   */
  #followRouter(): void {
    const { navigation } = this.#window as { navigation?: Navigation };
    navigation?.addEventListener('currententrychange', ({ navigationType, from }) => {
      const stays = from.url && new URL(from.url).pathname === this.url.pathname;
      if (navigationType === 'push' && stays) queueMicrotask(() => this.#tell(false));
    });
  }

  #plan(delay: number): void {
    if (this.#planned) return;
    this.#planned = true;
    const write = (): void => {
      this.#planned = false;
      this.#write();
    };
    if (delay > 0) after(delay, write);
    else afterBatch(write);
  }

  #write(): void {
    const { url } = this;
    const writers = [...this.#waiting];
    const pushes = writers.map((member) => member.write(url)).includes(true);
    if (url.href === this.url.href || this.#go(url, pushes)) {
      this.#waiting.clear();
      for (const member of writers) member.written(url);
      this.#tell(false);
    } else if (/^(https?|file):$/.test(url.protocol)) {
      this.#plan(2 * PACE_MS);
    } else {
      // Such an address, as that of a frame with `srcdoc`, will never take a query.
      this.#waiting.clear();
      for (const member of writers) member.refused();
    }
  }

  /** Over its limit, one browser throws and another does nothing. */
  #go(url: URL, pushes: boolean): boolean {
    const { history, location } = this.#window;
    const before = location.href;
    this.#busyUntil = Math.max(this.#busyUntil, performance.now()) + PACE_MS;
    try {
      history[pushes ? 'pushState' : 'replaceState'](history.state, '', url.href);
    } catch {
      return false;
    }
    return location.href !== before;
  }

  #tell(travelled: boolean): void {
    const { url } = this;
    for (const member of this.#members) member.read(url, travelled);
  }
}
