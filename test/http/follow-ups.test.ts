import { endpoint } from '../support/endpoint.ts';
import { click, codes, expect, mount, until, write } from '../support/page.ts';
import { buttons, exchange, into, pause } from './support.ts';

let api;
beforeEach(() => void (api = endpoint()));

const submit = (more) => ({ what: 'submitData', url: api.url, statusPath: '~~.ui.save', ...more });

describe('statusPath', () => {
  it('follows a request, and does not make a second press differ from the first', async () => {
    const { root } = await buttons(submit({ refreshAppOnResponse: false, headers: { 'X-Row': '~~.n' } }), { n: 4 });
    await click('button');
    await click('button');
    const request = await api.next();
    expect([root.data.ui.save.loading, request.headers['x-row']]).to.deep.equal([true, '4']);
    await request.reply({ status: 409, headers: { 'X-Why': 'taken' } });
    await until(() => root.data.ui.save.error, 'The server answered 409.');
    await pause();
    const { loading, status, headers } = root.data.ui.save;
    expect([loading, status, headers['x-why'], (await api.requests()).length]).to.deep.equal([false, 409, 'taken', 1]);
  });

  it('is written after a reply that replaces all the data', async () => {
    const { root } = await buttons(into(api.url, undefined, { statusPath: '~~.load' }));
    await exchange(api, { body: { fresh: true } });
    expect([root.data.fresh, root.data.load.status, root.data.load.loading]).to.deep.equal([true, 200, false]);
  });

  it('stops loading when its request is aborted, or times out', async () => {
    const keyed = (statusPath, more) => into(api.url, '~~.a', { requestKey: 'one', statusPath, ...more });
    const { root } = await buttons([keyed('~~.first'), keyed('~~.second', { timeout: 20 })]);
    await click('#b0');
    await click('#b1');
    await until(
      () => [root.data.first.loading, root.data.first.error, root.data.second.error],
      [false, null, 'The server did not answer within 20 ms.'],
    );
  });
});

describe('onSuccess and onError', () => {
  const log = (value, more) => ({ what: 'addData', path: '~.log', value, ...more });
  const rows = () =>
    mount({
      renderView: { type: 'Switch', content: '~~.rows', singleOption: { load: 'row' } },
      templates: {
        row: {
          type: 'button',
          content: 'Save',
          actions: [
            { what: 'hide', when: '~~.ui.save.loading', is: true },
            submit({
              on: 'click',
              onSuccess: [log('<reactive-json:event-new-value>.id'), log('never', { when: '~.id', is: 0 })],
              onError: log({ $expr: '$event.detail.responseContext.status' }),
            }),
          ],
        },
      },
      data: { rows: [{ id: 1 }] },
    });

  for (const [reply, logged] of [
    [{ body: { id: 9 } }, 9],
    [{ status: 410 }, 410],
  ]) {
    it(`run in the asker's row with the event, though its element is gone: ${logged}`, async () => {
      const root = await rows();
      await click('button');
      await write(root, 'rows', [{ id: 2 }, { id: 1 }]);
      await (await api.next()).reply(reply);
      await until(() => root.data.rows, [{ id: 2 }, { id: 1, log: [logged] }]);
      await root.updateComplete;
      expect(codes()).to.deep.equal([]);
    });
  }
});
