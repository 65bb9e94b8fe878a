import { expect } from '@open-wc/testing';
import { Membership } from '../../../src/http/sync/group.ts';
import { Saver } from '../../../src/http/sync/saver.ts';
import { seeded } from '../../support/seeded.ts';

/** What the user wrote, without what the server adds (ids, a revision) or changes (the case of the title). */
const usersPart = ({ title, note, lines }) =>
  JSON.stringify([title.toLowerCase(), note ?? null, lines.map(({ text }) => text)]);

const EDITS = [
  (data, pick) => ({ ...data, title: data.title + 'abc'[pick(3)] }),
  (data) => ({ ...data, title: data.title.slice(0, -1) }),
  ({ note, ...data }, pick) => (note ? data : { ...data, note: `note ${pick(2)}` }),
  (data, pick) => ({ ...data, lines: data.lines.toSpliced(pick(data.lines.length + 1), 0, { text: `${pick(4)}` }) }),
  (data, pick) => ({ ...data, lines: data.lines.toSpliced(pick(data.lines.length + 1), 1) }),
  (data) => ({ ...data, lines: data.lines.toReversed() }),
  (data, pick) => {
    const at = pick(data.lines.length + 1);
    return {
      ...data,
      lines: data.lines.map((line, index) => (index === at ? { ...line, text: `${line.text}x` } : line)),
    };
  },
];

/** One user, one server and a bad network, with the clock and every outcome drawn from a seed. */
class World {
  timers = new Set();
  flights = [];
  /** Requests for the record. Each gets the server's copy at some moment before its reply arrives. */
  reads = new Set();
  hidden = false;
  members = [];
  stored = { title: '', lines: [] };
  wanted = usersPart(this.stored);
  lastId = 0;
  refused = false;

  constructor(seed, size) {
    this.pick = seeded(seed);
    this.key = size > 1 && `group ${seed}`;
    this.settings = {
      mode: ['onIdle', 'immediate', 'manual'][this.pick(3)],
      maxRetries: this.pick(3),
      messages: {},
    };
    while (this.members.length < size) this.join();
  }

  join() {
    const member = { syncable: { submission_url: '/save', data: this.members[0]?.syncable.data ?? this.stored } };
    member.saver = new Saver(
      {
        settings: this.settings,
        read: () => (member.gone ? undefined : member.syncable),
        write: (syncable) => (member.syncable = syncable),
        post: (body) => new Promise((resolve) => this.flights.push({ body: structuredClone(body), resolve })),
        wait: (_, task) => {
          const timer = () => this.timers.delete(timer) && task();
          this.timers.add(timer);
          return () => this.timers.delete(timer);
        },
        openReads: () => this.reads,
        changed() {},
      },
      member.syncable,
    );
    if (this.key) new Membership(member.saver).join(this.key);
    this.members.push(member);
    (this.everyone ??= []).push(member);
  }

  store({ data }) {
    const lines = data.lines.map((line) => ({ ...line, id: line.id ?? ++this.lastId }));
    return (this.stored = { ...data, title: data.title.toUpperCase(), lines, revision: ++this.lastId });
  }

  async answer(kind) {
    // A save that hangs is overtaken by the one that was sent as the page was hidden.
    const [flight] = this.flights.splice(this.pick(this.flights.length || 1), 1);
    if (!flight) return;
    const { body } = flight;
    const outcomes = [
      () => ({ body: { ...body, data: this.store(body), status: { type: 'success' } } }),
      () => (this.store(body), {}),
      () => ({ error: 'down', passing: true }),
      () => (this.store(body), { error: 'the reply was lost' }),
      () => ({ error: 'no', refused: true, body: { ...body, data: this.stored, status: { type: 'error' } } }),
      () => ({ error: '408', passing: true }),
      () => ({ error: '429', passing: true, retryAfter: 1000 }),
      () => (this.store(body), { error: 'timed out', passing: true }),
      () => ({ error: 'a 301 made a GET of it', redirected: true }),
      () => ({ redirected: true, body: { ...body, data: this.store(body) } }),
    ];
    const outcome = structuredClone(outcomes[kind]());
    this.refused ||= outcome.refused;
    if (this.flights.length === 0 && !this.hidden) this.refused = outcome.refused;
    flight.resolve(outcome);
    await undefined;
  }

  async step() {
    const { pick, members } = this;
    const member = members[pick(members.length)];
    const edit = () => {
      member.syncable = { ...member.syncable, data: EDITS[pick(EDITS.length)](member.syncable.data, pick) };
      this.wanted = usersPart(member.syncable.data);
      member.saver.observe();
    };
    const comeOrGo = () => {
      if (!this.key) return;
      if (members.length === 1 || pick(2)) return this.join();
      members.splice(members.indexOf(member), 1);
      member.saver.flush();
      member.saver.ties.join(undefined);
      member.gone = pick(2) === 0;
    };
    const steps = [
      ...Array(5).fill(edit),
      ...Array(2).fill(() => this.answer(0)),
      ...Array(2).fill(() => this.answer(1 + pick(9))),
      ...Array(2).fill(() => [...this.timers][0]?.()),
      () => this.owner(member).save(),
      () => member.saver.flush(),
      () => this.reconnect(),
      comeOrGo,
      () => this.hide(),
      () => this.read(member),
      () => this.read(member),
    ];
    await steps[pick(steps.length)]();
  }

  hide() {
    this.hidden = true;
    for (const { saver } of this.everyone) if (saver.busy) saver.flush(true);
  }

  /** Asks for the record, lets the server look it up, or hands over the reply. */
  read({ saver }) {
    const read = [...this.reads][this.pick(this.reads.size + 1)];
    // A reload that the user asks for is meant to take back edits that are held or were turned down.
    const spares = this.settings.mode === 'manual' || this.refused || this.pick(2) === 0;
    if (!read) return this.reads.add({ background: spares, saver });
    if (!read.data) return (read.data = structuredClone(this.stored));
    const member = this.members.find((each) => each.saver === read.saver);
    // Of two replies for one place, the ledger drops the older if it comes last.
    if (member && !read.outdated) {
      member.syncable = read.saver.withEdits({ submission_url: '/save', data: read.data }, read, true);
      read.saver.reloaded(member.syncable);
      read.saver.ties?.share();
      for (const other of this.reads) {
        if (other === read) break;
        other.outdated = true;
      }
    }
    this.reads.delete(read);
  }

  owner = ({ saver }) => saver.ties?.owner() ?? saver;
  reconnect = () => this.everyone.forEach(({ saver }) => saver.busy && saver.reconnect());

  /** The network mends, and the user presses Save only where nothing else is meant to save. */
  async settle(check) {
    if (this.settings.mode === 'manual' || this.refused) this.owner(this.members[0]).save();
    this.reconnect();
    for (let round = 0; this.flights.length + this.timers.size > 0; round++) {
      if (round > 60) throw new Error('Saving never ends.');
      await this.answer(0);
      [...this.timers][0]?.();
      check();
    }
  }
}

async function simulate(seed, size) {
  const world = new World(seed, size);
  const check = () => {
    if (world.flights.length > 1 && !world.hidden) throw new Error(`Seed ${seed}: two saves are running.`);
    for (const { syncable } of world.members) {
      const shown = usersPart(syncable.data);
      if (shown !== world.wanted) throw new Error(`Seed ${seed}: the user wrote ${world.wanted} and sees ${shown}.`);
      const ids = syncable.data.lines.flatMap(({ id }) => id ?? []);
      if (new Set(ids).size < ids.length) throw new Error(`Seed ${seed}: two lines have one id.`);
    }
  };
  for (let step = 0; step < 40; step++) {
    await world.step();
    check();
  }
  await world.settle(check);
  expect(usersPart(world.stored), `seed ${seed}`).to.equal(world.wanted);
  expect(
    world.everyone.some(({ saver }) => saver.busy),
    `seed ${seed}`,
  ).to.equal(false);
  for (const { saver } of world.members) saver.ties?.join(undefined);
}

describe('DataSync, in random interleavings of edits, reloads, replies, failures, retries and a hidden page', () => {
  it('never takes back what the user wrote, and leaves the server with the last edit', async () => {
    for (let seed = 1; seed <= 4000; seed++) await simulate(seed, 1);
  });

  it('does the same for a group whose members come and go', async () => {
    for (let seed = 4001; seed <= 8000; seed++) await simulate(seed, 3);
  });
});
