// Runs in the page. Each workload operates one contender's page, and checks every step against the DOM.
import { yaml } from './documents.mjs';

const $ = (selector) => document.querySelector(selector);
const makeRows = (count, from = 1) =>
  Array.from({ length: count }, (_, at) => ({ id: from + at, label: `row ${(from + at) * 7919}` }));
const newHost = () => (document.body.replaceChildren(document.createElement('div')), document.body.firstChild);

const channel = new MessageChannel();
const nextTask = () => new Promise((done) => ((channel.port1.onmessage = done), channel.port2.postMessage(0)));
const nextPaint = () => new Promise((done) => requestAnimationFrame(() => nextTask().then(done)));

async function until(holds) {
  for (let turn = 0; !holds(); turn++) await (turn < 20 ? undefined : nextTask());
}

/** Milliseconds from `act` until `holds` and the page is laid out, or painted; `script` leaves those out. */
async function time(act, holds, { collect = true, paint = false } = {}) {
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

async function keystrokes(texts, shows) {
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

const echoed = () => keystrokes(['x', 'xy', 'xyz'], (text) => $('#echo').textContent === text);
const rows = () => $('tbody').rows;
const cell = (row, column) => rows()[row]?.cells[column].textContent;

function press(selector, row) {
  const target = row === undefined ? $(selector) : rows()[row].querySelector(selector);
  return () => target.click();
}

async function openTable(show, a, b) {
  show(newHost(), { a, b, rows: [], text: '', selected: 0 });
  await until(() => $('tbody'));
}

/** By the page that it needs. Each gets that page's function and 1 or 10, and gives lists of times by operation. */
export const workloads = {
  async table(show, scale) {
    const count = 1000 * scale;
    const created = () => time(press('#a'), () => cell(count - 1, 0) === String(count));
    await openTable(show, makeRows(count), scale > 1 ? [] : makeRows(count, 1001));
    const times = { create: await created(), keystroke: await echoed() };
    if (scale > 1) return times;
    times.replace = await time(press('#b'), () => cell(999, 0) === '2000');
    times.select = await time(press('.select', 5), () => rows()[5].className === 'on');
    times.move = await time(press('.down', 1), () => cell(2, 0) === '1002');
    times.remove = await time(press('.remove', 3), () => rows().length === 999 && cell(3, 0) === '1005');
    times.clear = await time(press('#clear'), () => rows().length === 0);
    await openTable(
      show,
      makeRows(count),
      makeRows(count).map((row, at) => (at % 10 ? row : { ...row, label: `${row.label} !` })),
    );
    await created();
    times['refresh every 10th'] = await time(press('#b'), () => cell(990, 1).endsWith('!'));
    return times;
  },

  async form(show, scale) {
    const count = 500 * scale;
    const values = Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}`, `value ${at}`]));
    const host = newHost();
    const inputs = host.getElementsByTagName('input');
    const render = await time(
      () => show(host, values),
      () => inputs[count - 1]?.value === `value ${count - 1}`,
    );
    return { 'first render': render, keystroke: await echoed() };
  },

  async filter(show, scale) {
    const all = makeRows(10_000 * scale);
    show(newHost(), all);
    await until(() => $('li'));
    const texts = ['row 2', 'row 24', 'row 241'];
    const first = new Map(texts.map((text) => [text, all.find(({ label }) => label.includes(text)).label]));
    return { keystroke: await keystrokes(texts, (text) => $('li')?.textContent === first.get(text)) };
  },

  async yaml(show, scale) {
    const [host, text] = [newHost(), yaml(100_000 * scale)];
    return {
      'text to first paint': await time(
        () => show(host, text),
        () => $('#end'),
        { paint: true },
      ),
    };
  },
};
