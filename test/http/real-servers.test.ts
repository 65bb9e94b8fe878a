import { endpoint } from '../support/endpoint.ts';
import { $, click, codes, errors, expect, mount, type, until, write } from '../support/page.ts';
import { asksBeforeClosing, buttons, exchange, hidePage, idle, into, pause } from './support.ts';

let api;
beforeEach(() => void (api = endpoint()));

const submit = (more) => ({ what: 'submitData', url: api.url, refreshAppOnResponse: false, ...more });
const count = async () => (await api.requests()).length;
const button = (...actions) => ({ type: 'button', content: 'Go', actions });

describe('a request', () => {
  it('says that a script made it, to its own origin', async () => {
    await buttons(submit());
    expect((await exchange(api, {})).headers['x-requested-with']).to.equal('XMLHttpRequest');
  });

  it("goes once, though the page's own requests hold the quota of keepalive", async () => {
    const other = endpoint();
    void fetch(other.url, { method: 'POST', body: 'x'.repeat(60_000), keepalive: true });
    const held = await other.next();
    await buttons(submit(), { text: 'y'.repeat(30_000) });
    await exchange(api, {});
    await held.reply({});
    expect([await count(), codes()]).to.deep.equal([1, []]);
  });

  it('that waits its turn goes when the page is hidden, and is asked about if it is too large', async () => {
    const root = await mount({
      renderView: { type: 'TextField', dataLocation: '~~.v', actions: submit({ on: 'change' }) },
    });
    await type('input', 'ab');
    expect(asksBeforeClosing()).to.equal(false);
    await write(root, 'long', 'x'.repeat(100_000));
    await type('input', 'c');
    expect(asksBeforeClosing()).to.equal(true);
    hidePage();
    await until(async () => (await api.requests()).map(({ json }) => json.data.v).sort(), ['a', 'ab', 'abc']);
    for (const request of await api.requests()) await request.reply({});
  });

  it('fails if a redirect that adds a slash made a GET of it', async () => {
    const { heard } = await buttons(submit());
    await click('button');
    const post = await api.next();
    await api.always({ body: [] });
    await post.reply({ status: 301, headers: { location: `${api.url}/` } });
    await until(() => heard.map(({ type }) => type), ['responseError']);
    await until(() => errors[0]?.message.includes(`${api.url}/"`));
  });

  it('succeeds if it is answered with a redirect to its result', async () => {
    const { heard } = await buttons(submit());
    await click('button');
    const post = await api.next();
    await api.always({ body: { id: 7 } });
    await post.reply({ status: 303, headers: { location: `${api.url}/7` } });
    await until(() => heard.map(({ detail }) => detail.value), [{ id: 7 }]);
  });

  it('keeps the digits of a long integer in its reply', async () => {
    const { root } = await buttons(into(api.url, '~~.found'));
    await exchange(api, { body: '{"id": 9007199254740993, "small": 9007199254740991}' });
    expect(root.data.found).to.deep.equal({ id: '9007199254740993', small: 9007199254740991 });
  });
});

describe("a reply's reactions", () => {
  for (const [on, status] of [
    ['response', 200],
    ['responseError', 500],
  ]) {
    it(`on ${on} run though their element has gone`, async () => {
      const note = { what: 'addData', on, path: '~~.log', value: on };
      const root = await mount({
        renderView: button(submit({ on: 'click' }), note, { what: 'hide', when: '~~.off', is: true }),
      });
      await click('button');
      await write(root, 'off', true);
      expect($('button')).to.equal(null);
      await (await api.next()).reply({ status });
      await until(() => root.data.log, [on]);
    });

    it(`on ${on} do not repeat their own request`, async () => {
      await api.always({ status, body: [] });
      await mount({ renderView: button(submit({ on: 'click' }), into(api.url, '~~.rows', { on })) });
      await click('button');
      await until(count, 2);
      await pause();
      expect(await count()).to.equal(2);
    });
  }

  it('repeat their own request while its condition holds', async () => {
    const more = into(api.url, '~~.more', { on: 'response', when: '~~.more', is: true });
    await mount({ renderView: button(into(api.url, '~~.more', { on: 'click' }), more) });
    await click('button');
    for (const body of ['true', 'true', 'false']) await (await api.next()).reply({ body });
    await idle();
    expect([await count(), codes()]).to.deep.equal([3, []]);
  });

  it('are stopped when they keep setting each other off', async () => {
    await api.always({ body: '1' });
    // However slow the machine is, all of them then fall within ten seconds.
    performance.now = () => 0;
    const again = into(api.url, '~~.a', { on: 'response', when: '~~.a', is: 1 });
    await mount({ renderView: button(submit({ on: 'click' }), again), data: { a: 1 } });
    await click('button');
    await until(codes, ['limit']).finally(() => delete performance.now);
    expect(await count()).to.equal(100);
  });

  it('may set off a request in each of many rows', async () => {
    await api.always({ body: '1' });
    const root = await mount({
      renderView: [
        button(submit({ on: 'click' }), { what: 'triggerEvent', on: 'response', selector: 'i', eventName: 'load-row' }),
        { type: 'Switch', content: '~~.rows', singleOption: { load: 'row' } },
      ],
      templates: { row: { type: 'i', actions: into([api.url, '/', '~.id'], '~.n', { on: 'load-row' }) } },
      data: { rows: Array.from({ length: 110 }, (_, id) => ({ id })) },
    });
    await click('button');
    await until(() => root.data.rows.every(({ n }) => n === 1));
    expect(codes()).to.deep.equal([]);
  });
});
