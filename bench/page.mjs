// What a workload uses in the page to operate a contender, and to time it.

export const $ = (selector) => document.querySelector(selector);
export const makeRows = (count, from = 1) =>
  Array.from({ length: count }, (_, at) => ({ id: from + at, label: `row ${(from + at) * 7919}` }));
export const newHost = () => (document.body.replaceChildren(document.createElement('div')), document.body.firstChild);
export const showRjBuild = (host, rjBuild) =>
  host.append(Object.assign(document.createElement('reactive-json-root'), { rjBuild }));

const channel = new MessageChannel();
const nextTask = () => new Promise((done) => ((channel.port1.onmessage = done), channel.port2.postMessage(0)));
const nextPaint = () => new Promise((done) => requestAnimationFrame(() => nextTask().then(done)));

export async function until(holds) {
  for (let turn = 0; !holds(); turn++) await (turn < 20 ? undefined : nextTask());
}

/** Milliseconds from `act` until `holds` and the page is laid out, or painted; `script` leaves those out. */
export async function time(act, holds, { collect = true, paint = false } = {}) {
  await nextPaint();
  if (collect) globalThis.gc();
  const start = performance.now();
  act();
  await until(holds);
  // Work that was queued behind the visible change counts too.
  for (let turn = 0; turn < 20; turn++) await undefined;
  const script = performance.now() - start;
  if (paint) await nextPaint();
  else document.body.getBoundingClientRect();
  return [{ script, total: performance.now() - start }];
}

export async function keystrokes(texts, shows) {
  const times = [];
  const control = $('input');
  for (const text of texts) {
    const enter = () => {
      // Past React's own setter, which would swallow the event.
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(control, text);
      control.dispatchEvent(new InputEvent('input', { bubbles: true }));
    };
    times.push(...(await time(enter, () => shows(text), { collect: false })));
  }
  return times;
}

export const echoed = () => keystrokes(['x', 'xy', 'xyz'], (text) => $('#echo').textContent === text);
