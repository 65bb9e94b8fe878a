// A request with `keepalive` outlives the page. Browsers allow a page 64 KiB of them at a time, and 256 requests.

export const KEEPALIVE_QUOTA = 60_000;

/** What the library has left of that. The page's own scripts use the same quota, and do not say how much. */
let room = KEEPALIVE_QUOTA;

/** Counted for each request, however small, so that their number stays in bounds too. */
const OVERHEAD = 300;

/** What a body takes of the quota. The size of a multipart one is not known. */
export const weigh = (content: string | FormData): number =>
  typeof content === 'string' ? new Blob([content]).size + OVERHEAD : Infinity;

export const fitsKeepalive = (size: number): boolean => size <= room;

/**
 * `toggle` joins the page's queue of tasks at once. A timer is put off in a hidden page, and in WebKit both a timer
 * and a message can come after the network's answer.
 */
const nextTask = (): Promise<unknown> =>
  new Promise((ontoggle) => Object.assign(document.createElement('details'), { ontoggle, open: true }));

/** Makes a request that outlives the page if the browser allows it, and else an ordinary one. */
export async function withKeepalive(size: number, make: (keepalive: boolean) => Promise<Response>): Promise<Response> {
  if (!fitsKeepalive(size)) return make(false);
  room -= size;
  const attempt = make(true);
  // A refusal reads like a broken connection, after which a repeat could do the work twice. But it comes at once.
  let reachedNetwork = false;
  void nextTask().then(() => (reachedNetwork = true));
  try {
    return await attempt;
  } catch (error) {
    if (reachedNetwork) throw error;
    return make(false);
  } finally {
    room += size;
  }
}
