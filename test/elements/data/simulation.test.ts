// The real elements, with a network whose every outcome and order is drawn from a seed.
import { expect, mount } from '../../support/page.ts';
import { seeded } from '../../support/seeded.ts';

const { fetch } = window;
afterEach(() => void (window.fetch = fetch));

const renderView = [
  {
    type: 'DataSource',
    name: 'bed',
    src: ['/bed', { param: 'q', value: '~~.q' }],
    path: '~~.bed',
    statusPath: '~~.load',
    actions: { what: 'hide', when: '~~.off', is: true },
  },
  { type: 'DataSync', path: '~~.bed', mode: '~~.mode', trigger: '~~.save' },
  { type: 'button', actions: { what: 'reloadData', on: 'click', source: 'bed' } },
];

const channel = new MessageChannel();
const nextTask = () => new Promise((done) => ((channel.port1.onmessage = done), channel.port2.postMessage(0)));

/** A reply that is read in microtasks alone, so that one task is enough for the page to take it in. */
const replyOf = (status, body) => ({
  status,
  ok: status === 200,
  headers: new Headers(),
  arrayBuffer: async () => new TextEncoder().encode(body).buffer,
});

async function simulate(seed) {
  const pick = seeded(seed);
  const record = (note, more) => ({ submission_url: '/save', data: { note }, ...more });
  const open = [];
  let [stored, typed, reads, saves, shown] = ['', '', 0, 0, 0];
  window.fetch = (request, { signal }) =>
    new Promise((resolve, reject) => {
      const isRead = request.method === 'GET';
      saves += Number(!isRead);
      // An aborted request may be answered all the same, as when the reply was already on its way.
      open.push({
        request,
        signal,
        resolve,
        reject,
        number: isRead && ++reads,
        snapshot: pick(2) ? stored : undefined,
      });
    });
  const root = await mount({
    renderView,
    data: { q: 0, mode: ['immediate', 'manual'][pick(2)], bed: record('', { number: 0 }) },
  });

  async function answer(fault) {
    const [{ request, signal, resolve, reject, number, snapshot } = {}] = open.splice(pick(open.length || 1), 1);
    if (!request) return;
    if (fault === 1) return resolve(replyOf(500, ''));
    if (fault === 2) return reject(new TypeError('Lost'));
    if (fault === 3 && number) return resolve(replyOf(200, '{"submission_url'));
    if (!number) stored = (await request.json()).data.note;
    else if (number === reads && !signal.aborted) shown = number;
    resolve(replyOf(200, number ? JSON.stringify(record(snapshot ?? stored, { number })) : ''));
  }

  let edits = 0;
  const steps = [
    () => root.setData('q', pick(3)),
    () => root.querySelector('button').click(),
    () => root.setData('off', pick(3) === 0),
    ...Array(2).fill(() => (edits++, root.setData('bed.data.note', (typed = `${pick(4)}`)))),
    ...Array(4).fill(() => answer(0)),
    () => answer(1 + pick(3)),
  ];
  const check = async () => {
    await nextTask();
    expect([root.data.bed.data.note, root.data.bed.number], `seed ${seed}`).to.deep.equal([typed, shown]);
    if (edits === 0) expect(saves, `seed ${seed}: a reload was saved`).to.equal(0);
  };
  await check();
  for (let step = 0; step < 30; step++) {
    await steps[pick(steps.length)]();
    await check();
  }
  edits++;
  root.setData('save', true);
  for (await check(); open.length > 0; await check()) await answer(0);
  expect([stored, root.data.load.loading], `seed ${seed}`).to.deep.equal([typed, false]);
  root.remove();
}

describe('DataSource, with a DataSync on its data, in random interleavings', () => {
  for (const first of [1, 101, 201]) {
    it(`shows the newest reply, ends its loading and loses no edit, from seed ${first}`, async () => {
      for (let seed = first; seed < first + 100; seed++) await simulate(seed);
    });
  }
});
