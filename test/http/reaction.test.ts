import { endpoint } from '../support/endpoint.ts';
import { $, $$, click, codes, errors, expect, mount, texts, until, write } from '../support/page.ts';
import { BAD_REPLIES, buttons, exchange, idle, into, pause } from './support.ts';

let api;
beforeEach(() => void (api = endpoint()));

const types = (heard) => heard.map(({ type }) => type);
const page = (text) => ({ body: { renderView: [{ type: 'h1', content: text }] } });

describe('fetchData', () => {
  it('writes the reply, removes its markers, and then fires response', async () => {
    const { root, heard } = await buttons(into(api.url, '~~.v', { method: 'patch', submitSilently: true }));
    const markers = () => [$('button').dataset, document.body.dataset].flatMap(Object.keys);
    let atEvent;
    $('button').addEventListener('response', () => (atEvent = [root.data, markers()]));
    await click('button');
    expect(markers()).to.deep.equal(['isSubmitting', 'htmlBuilderIsSubmitting', 'htmlBuilderIsSubmittingSilently']);
    await (await api.next()).reply({ body: { a: 1 }, status: 201, headers: { 'x-total': '9' } });
    await until(() => atEvent, [{ v: { a: 1 } }, []]);
    const [{ detail, bubbles, cancelable, composed }] = heard;
    expect([bubbles, cancelable, composed, detail.value]).to.deep.equal([false, true, true, { a: 1 }]);
    expect(detail.requestContext).to.include({ url: api.url, method: 'PATCH' });
    expect([detail.responseContext.status, detail.responseContext.headers['x-total']]).to.deep.equal([201, '9']);
  });

  for (const [name, [reply, message]] of Object.entries(BAD_REPLIES)) {
    it(`keeps the data and the view after ${name}, with one error each time`, async () => {
      const { root, heard } = await buttons([into(api.url, 'v'), { what: 'fetchData', url: api.url }], { v: 'kept' });
      await exchange(api, reply, '#b0');
      await exchange(api, reply, '#b1');
      await until(codes, ['request', 'request']);
      expect([root.data, types(heard)]).to.deep.equal([{ v: 'kept' }, ['responseError', 'responseError']]);
      for (const error of errors) expect(error.message).to.match(message).and.include(api.url);
    });
  }

  it('gives responseError the body, or null and a 500 when nothing came', async () => {
    const { heard } = await buttons(into(api.url, 'v'));
    await exchange(api, { status: 422, body: { name: 'Taken' } });
    await exchange(api, { fault: 'drop' });
    expect(heard.map(({ detail }) => [detail.value, detail.responseContext.status])).to.deep.equal([
      [{ name: 'Taken' }, 422],
      [null, 500],
    ]);
  });

  it('changes nothing on an empty reply, or one that it was told to ignore', async () => {
    const ignoring = into(api.url, 'v', { refreshAppOnResponse: false });
    const { root, heard } = await buttons([into(api.url, 'v'), { what: 'fetchData', url: api.url }, ignoring], {
      v: 1,
    });
    await exchange(api, { body: ' \n' }, '#b0');
    await exchange(api, { status: 204 }, '#b1');
    await exchange(api, { body: 'OK' }, '#b2');
    expect([root.data, types(heard), codes()]).to.deep.equal([{ v: 1 }, Array(3).fill('response'), []]);
  });

  it('replaces all the data with an object, and not with text', async () => {
    const { root } = await buttons(into(api.url), { a: 1 });
    await exchange(api, { body: 'OK' });
    expect([root.data, codes()]).to.deep.equal([{ a: 1 }, ['request']]);
    await exchange(api, { body: { b: 2 } });
    expect(root.data).to.deep.equal({ b: 2 });
  });

  it('installs an RjBuild, and nothing that is not one', async () => {
    const { root } = await buttons({ what: 'fetchData', url: api.url }, { a: 1 });
    for (const body of [{}, { data: {} }, [], 'OK', 'a: [']) await exchange(api, { body });
    await until(codes, Array(5).fill('request'));
    expect(errors[0].message).to.include('updateOnlyData');
    await click('button');
    await (await api.next()).reply({ body: '{ renderView: [{ type: h1, content: ~~.b }], data: { b: Next } }' });
    await until(() => [texts('h1'), root.data], [['Next'], { b: 'Next' }]);
  });

  it('hands plain data to a response reaction, though an RjBuild was expected', async () => {
    const root = await mount(`
renderView:
  - type: button
    content: go
    actions:
      - { what: fetchData, on: click, url: ${api.url} }
      - { what: setData, on: response, path: theme, value: <reactive-json:event-new-value>.theme }`);
    await exchange(api, { body: { theme: 'dark' } });
    expect([root.data, codes()]).to.deep.equal([{ theme: 'dark' }, []]);
  });

  it('fires response though the reply hides the element', async () => {
    await api.always({ body: [1] });
    const actions = [
      { on: 'click', ...into(api.url, 'v') },
      { what: 'setData', on: 'response', path: 'heard', value: true },
      { what: 'hide', when: '~~.v', isNotEmpty: true },
    ];
    const root = await mount({ renderView: [{ type: 'button', content: 'go', actions }] });
    await click('button');
    await until(() => [root.data, $('button')], [{ v: [1], heard: true }, null]);
  });

  it('sends nothing while a required segment is missing', async () => {
    const { heard } = await buttons(into([api.url, { param: 'q', value: '~~.q', required: true }], 'v'));
    await click('button');
    await pause();
    expect([await api.requests(), heard, codes()]).to.deep.equal([[], [], []]);
  });

  for (const on of ['ping', 'message']) {
    it(`fires response for a request that "${on}" started`, async () => {
      await api.always({ body: { a: 1 } });
      const root = await mount(`
renderView:
  - type: p
    actions:
      - { what: fetchData, on: ${on}, url: ${api.url}, refreshAppOnResponse: false }
      - { what: setData, on: response, path: a, value: <reactive-json:event-new-value>.a }`);
      if (on === 'ping') $('p').dispatchEvent(new CustomEvent(on));
      else postMessage('go');
      await until(() => root.data, { a: 1 });
    });
  }
});

describe('submitData', () => {
  it('sends all the data, or its own with __state', async () => {
    const submit = { what: 'submitData', url: api.url, refreshAppOnResponse: false };
    const data = { a: 1, __state: 's' };
    const bodies = [undefined, { deep: ['~~.a'] }, '~~.missing', ['~~.a']];
    await buttons(
      bodies.map((body) => (body ? { ...submit, data: body } : submit)),
      data,
    );
    const sent = [];
    for (const index of bodies.keys()) sent.push((await exchange(api, {}, `#b${index}`)).json);
    expect(sent).to.deep.equal([{ data }, { deep: [1], __state: 's' }, { __state: 's' }, [1]]);
  });

  it('reads past a DataFilter', async () => {
    await mount(`
renderView:
  - type: DataFilter
    filters: [{ subjectsWithProperty: n, whenFilterableData: n, is: 1 }]
    content: [{ type: button, content: go, actions: [{ what: submitData, on: click, url: ${api.url}, data: ~~.rows }] }]
data: { rows: [{ n: 1 }, { n: 2 }] }`);
    expect((await exchange(api, {})).json).to.deep.equal([{ n: 1 }, { n: 2 }]);
  });

  it('ignores a repeat, and sends each change in its turn, past a failure', async () => {
    const { root } = await buttons({ what: 'submitData', url: api.url, data: { n: '~~.n' } });
    for (const n of [1, 1, 2, 2, 1]) await write(root, 'n', n).then(() => click('button'));
    const sent = [];
    for (const status of [500, 204, 204]) {
      const request = await api.next();
      expect(await api.requests()).to.have.length(sent.push(request.json.n));
      await request.reply({ status });
    }
    await idle();
    expect([sent, (await api.requests()).length]).to.deep.equal([[1, 2, 1], 3]);
  });
});

describe('requests that overlap', () => {
  // Chrome's cache holds a GET back while another to the same address is open.
  let count = 0;
  const url = () => `${api.url}/${++count}`;

  /** Clicks each button, and gives their requests. */
  async function start(...selectors) {
    const requests = [];
    for (const selector of selectors) requests.push(await click(selector).then(() => api.next()));
    return requests;
  }

  it('end with the newest of one fetchData, the others silently', async () => {
    const { root, heard } = await buttons(into([api.url, { param: 'q', value: '~~.q' }], 'v'));
    const [older] = await start('button');
    await write(root, 'q', 'b');
    const [newer] = await start('button');
    await older.reply({ body: ['older'] });
    expect($('button').dataset.isSubmitting).to.equal('true');
    await newer.reply({ body: ['newer'] });
    await idle();
    expect([root.data.v, types(heard), codes()]).to.deep.equal([['newer'], ['response'], []]);
  });

  it('all go out with allowConcurrent, which leaves the body unmarked', async () => {
    const { root, heard } = await buttons(into(api.url, 'v', { allowConcurrent: true, method: 'post' }));
    const [older, newer] = await start('button', 'button');
    expect(document.body.dataset.htmlBuilderIsSubmitting).to.equal(undefined);
    await newer.reply({ body: [2] });
    await until(() => root.data.v, [2]);
    await older.reply({ body: [1] });
    await idle();
    expect([root.data.v, heard.length]).to.deep.equal([[2], 2]);
  });

  it('abort each other by requestKey, across roots', async () => {
    const first = await buttons(into(api.url, 'v', { requestKey: 'k' }));
    const second = await buttons(into(api.url, 'v', { requestKey: 'k' }));
    for (const request of await start(...$$('button'))) await request.reply({ body: [1] });
    await until(() => second.root.data, { v: [1] });
    expect([first.root.data, first.heard, $$('[data-is-submitting]')]).to.deep.equal([{}, [], []]);
  });

  const mapped = { dataMapping: { simpleMapping: { stringMap: { 'user.name': { value: 'name' } } } } };
  for (const [name, older, newer, body, wanted] of [
    ['inside', ['user.name'], ['user'], { name: 'new' }, { name: 'new' }],
    ['around', ['user'], ['user.name'], '"new"', { name: 'new', age: 1 }],
    ['mapped to', [undefined, mapped], ['user'], { name: 'new' }, { name: 'new' }],
  ]) {
    it(`spare a newer target that an older reply is ${name}`, async () => {
      const { root } = await buttons([into(url(), ...older), into(url(), ...newer)]);
      const requests = await start('#b0', '#b1');
      await requests[1].reply({ body }).then(() => idle('#b1'));
      await requests[0].reply({ body: { name: 'old', age: 1 } }).then(() => idle('#b0'));
      expect(root.data).to.deep.equal({ user: wanted });
    });
  }

  for (const order of [
    [0, 1],
    [1, 0],
  ]) {
    it(`end on the newer RjBuild when replies come in the order ${order}`, async () => {
      await buttons([url(), url()].map((url) => ({ what: 'fetchData', url })));
      const requests = await start('#b0', '#b1');
      for (const index of order) await requests[index].reply(page(`page ${index}`)).then(pause);
      await until(() => texts('h1'), ['page 1']);
    });
  }

  it('write nothing once the host has replaced the document', async () => {
    const { root } = await buttons([into(url(), 'v'), { what: 'fetchData', url: url() }]);
    const requests = await start('#b0', '#b1');
    root.rjBuild = page('host').body;
    await root.updateComplete;
    for (const request of requests) await request.reply(page('late'));
    await until(() => document.body.dataset.htmlBuilderIsSubmitting === undefined);
    await root.updateComplete;
    expect([texts('h1'), root.data]).to.deep.equal([['host'], {}]);
  });

  for (const [name, reaction, body, events] of [
    ['a fetchData', () => into(url(), 'v'), { of: 1 }, []],
    ['a fetchData of an RjBuild', () => ({ what: 'fetchData', url: url() }), page('late').body, []],
    ['a submitData', () => into(url(), 'v', { what: 'submitData' }), { of: 1 }, ['response']],
  ]) {
    it(`write nothing for ${name} that was sent before a new dataOverride`, async () => {
      const { root, heard } = await buttons(reaction(), { id: 1 });
      const [late] = await start('button');
      root.dataOverride = { id: 2 };
      await root.updateComplete;
      await late.reply({ body });
      await idle();
      expect([root.data, types(heard), codes()]).to.deep.equal([{ id: 2 }, events, []]);
    });
  }

  it('are sent again after a new dataOverride, though they are identical', async () => {
    const { root } = await buttons(into(url(), 'v', { method: 'post' }), { id: 1 });
    await start('button');
    root.dataOverride = { id: 2 };
    await root.updateComplete;
    await exchange(api, { body: { of: 2 } });
    expect(root.data).to.deep.equal({ id: 2, v: { of: 2 } });
  });

  it('land though the host has handed the current data back as dataOverride', async () => {
    const { root } = await buttons(into(url(), 'v'), { id: 1 });
    const [request] = await start('button');
    root.dataOverride = root.data;
    await root.updateComplete;
    await request.reply({ body: { of: 1 } });
    await until(() => root.data, { id: 1, v: { of: 1 } });
  });

  it('do not cancel a document that the host is loading', async () => {
    const { root } = await buttons({ what: 'fetchData', url: api.url });
    const [late] = await start('button');
    Object.assign(root, { rjBuild: undefined, rjBuildUrl: url() });
    const load = await api.next();
    await late.reply(page('late')).then(pause);
    await load.reply(page('host'));
    await root.updateComplete;
    expect(texts('h1')).to.deep.equal(['host']);
  });

  it('find their rows after a move, and write nothing for a row that is gone', async () => {
    const root = await mount(`
renderView: [{ type: Switch, content: ~~.rows, singleOption: { load: row } }]
templates:
  row: { type: button, content: go, actions: [{ what: fetchData, on: click, url: [${api.url}/, ~.id], updateOnlyData: true, updateDataAtLocation: ~.v }] }
data: { rows: [{ id: 1 }, { id: 2 }, { id: 3 }] }`);
    const requests = await start(...$$('button'));
    await write(root, 'rows', [{ id: 3 }, { id: 2 }]);
    for (const index of [2, 1, 0]) await requests[index].reply({ body: [index + 1] });
    await until(() => document.body.dataset.htmlBuilderIsSubmitting === undefined);
    expect(root.data.rows).to.deep.equal([
      { id: 3, v: [3] },
      { id: 2, v: [2] },
    ]);
  });
});

describe('data processors', () => {
  const step = (name) => (input) => ({ ...input.dataToProcess, log: `${input.dataToProcess.log}${name}` });

  it('run by order, and one that fails is reported and skipped', async () => {
    const dataProcessor = {
      last: { order: 10, callback: async (input) => step(input.originalDataToProcess.log)(input) },
      silent: { order: 3, callback: ({ dataToProcess }) => void (dataToProcess.log = 'spoilt') },
      broken: { order: 2, callback: () => null.x },
      first: { order: -1, callback: step('b') },
    };
    const { root, heard } = await buttons(into(api.url, 'v'), {}, { plugins: { dataProcessor } });
    await exchange(api, { body: { log: 'a' } });
    await until(codes, ['plugin', 'plugin']);
    expect([root.data.v, heard[0].detail.responseContext.data]).to.deep.equal([{ log: 'aba' }, { log: 'a' }]);
  });

  it('get the body of an error, and only the data of an RjBuild', async () => {
    const plugins = { dataProcessor: { one: { callback: step('!') } } };
    const { heard } = await buttons({ what: 'fetchData', url: api.url }, {}, { plugins });
    await exchange(api, { status: 400, body: { log: 'no' } });
    expect(heard[0].detail.value).to.deep.equal({ log: 'no!' });
    await click('button');
    await (await api.next()).reply({ body: { ...page('~~.log').body, data: { log: 'yes' } } });
    await until(() => texts('h1'), ['yes!']);
  });
});
