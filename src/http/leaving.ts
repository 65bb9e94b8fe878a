// What is still to be sent when the page is hidden or closed, which may be the last that it hears.

export interface Unsent {
  /** Sends it now, whatever it was waiting for. */
  hurry(): void;
  /** Whether closing the page could lose it all the same. */
  readonly endangered: boolean;
  /** The browser is online again. */
  reconnect?(): void;
}

const all = new Set<Unsent>();

function hear(event: Event): void {
  for (const unsent of [...all]) {
    if (event.type === 'online') unsent.reconnect?.();
    else if (event.type === 'beforeunload') {
      if (unsent.endangered) return event.preventDefault();
    } else if (event.type === 'pagehide' || document.visibilityState === 'hidden') unsent.hurry();
  }
}

/** Says whether something is waiting to be sent. The page is listened to only while anything is. */
export function setUnsent(unsent: Unsent, waiting: boolean): void {
  const wasEmpty = all.size === 0;
  all[waiting ? 'add' : 'delete'](unsent);
  if (wasEmpty === (all.size === 0)) return;
  const change = wasEmpty ? 'addEventListener' : 'removeEventListener';
  for (const type of ['online', 'pagehide', 'beforeunload']) window[change](type, hear);
  document[change]('visibilitychange', hear);
}
