import { sendKeys } from '@web/test-runner-commands';
import { $, click, codes, expect, mount, until } from '../support/page.ts';

const button = (reactions) =>
  `{ type: button, content: go, actions: [${reactions.map((reaction) => `{ on: click, what: ${reaction} }`)}] }`;

async function run(data, ...reactions) {
  const root = await mount(`renderView: ${button(reactions)}`, { dataOverride: data });
  await click('button');
  return root;
}

describe('reactions that write', () => {
  for (const [reactions, before, after] of [
    [['setData, path: data.a.b, value: { of: [~~.n] }'], { n: 1 }, { n: 1, a: { b: { of: [1] } } }],
    [['setData, path: ~~.a, value: ~~.missing'], { a: 1 }, {}],
    [['setData, path: a, value: 1', 'addData, path: list, value: ~~.a'], {}, { a: 1, list: [1] }],
    [['removeData, path: ~~.list.0'], { list: [1, 2] }, { list: [2] }],
    [['moveData, path: ~~.list.2, increment: -5'], { list: [1, 2, 3] }, { list: [3, 1, 2] }],
    [['toggleData, path: list, value: "7"'], { list: [7, 8, '7'] }, { list: [8] }],
    [['toggleData, path: list, value: 0', 'toggleData, path: list, value: ""'], { list: 'x' }, { list: [0] }],
    [
      ['collectField, from: ~~.rows, field: id, path: rows'],
      { rows: [{ id: 0 }, { id: '' }, 'x', { id: 0 }] },
      { rows: [0, 0] },
    ],
    [['joinData, parts: ["a ", ~~.b, { param: c, value: ~~.b }], path: b'], { b: '../&' }, { b: 'a ../&?c=..%2F%26' }],
    [['joinData, parts: [a, { segment: ~~.missing, required: true }], path: b'], {}, {}],
    [
      ['stringifyData, from: ~~.a, path: a', 'stringifyData, from: ~~.missing, path: b'],
      { a: [1] },
      { a: '[1]', b: '' },
    ],
    [['setClipboardData, value: [1], statusPath: status'], {}, { status: 'failed' }],
  ]) {
    it(reactions.join('; '), async () => {
      const root = await run(before, ...reactions);
      await until(() => root.data, after);
    });
  }

  it('leave what a setData does not change as it was, and take a new order of keys', async () => {
    const data = { old: { a: { n: 1 }, b: { n: 2 } }, next: { b: { n: 2 }, a: { n: 1 } } };
    const root = await mount(`renderView: ${button(['setData, path: old, value: ~~.next'])}`, { dataOverride: data });
    const before = root.data.old.a;
    await click('button');
    await until(() => Object.keys(root.data.old), ['b', 'a']);
    expect(root.data.old.a).to.equal(before);
  });

  it("reach a row's own item, or one above it, after an earlier reaction moved it", async () => {
    const root = await mount(`
renderView: { type: Switch, content: ~~.rows, options: { plant: { load: plant } } }
templates:
  plant: ${button(['moveData, target: currentTemplateData, parentLevel: 1, increment: 1', 'setData, path: ~.moved, value: true'])}
data: { rows: [{ plant: { n: 1 } }, { plant: { n: 2 } }] }`);
    await click('button');
    expect(root.data.rows).to.deep.equal([{ plant: { n: 2 } }, { plant: { n: 1, moved: true } }]);
  });

  it('do not remove all the data for a missing load, and the next reaction still runs', async () => {
    const root = await run({ a: 1 }, 'removeData, target: currentTemplateData', 'setData, path: b, value: 2');
    await until(codes, ['bad-path']);
    expect(root.data).to.deep.equal({ a: 1, b: 2 });
  });
});

describe('other reactions', () => {
  it('triggerEvent reaches each match under its base, one after another', async () => {
    const root = await mount(`
renderView:
  - { type: section, content: [${button(['triggerEvent, selector: i, selectorBase: section, eventName: click'])}, { type: Switch, content: ~~.rows, singleOption: { load: row } }] }
  - { type: Switch, content: ~~.others, singleOption: { load: row } }
templates: { row: { type: i, actions: [{ what: removeData, on: click, target: currentTemplateData }] } }
data: { rows: [1, 2, 3], others: [4] }`);
    await click('button');
    await until(() => root.data, { rows: [], others: [4] });
  });

  it('triggerEvent stops when it keeps triggering itself', async () => {
    await run({}, 'triggerEvent, selector: button, eventName: click');
    await until(codes, ['limit']);
  });

  it('triggerEvent reports a selector that is not one', async () => {
    await run({}, 'triggerEvent, selector: "[", eventName: click');
    await until(codes, ['bad-value']);
  });

  it("postMessage adds a checkbox's state", async () => {
    const root = await mount(`
renderView:
  type: input
  attributes: { type: checkbox }
  actions:
    - { what: postMessage, on: change, messageTarget: self, message: { about: ~~.topic }, includeChangedValue: true }
    - { what: setData, on: message, path: heard, value: <reactive-json:event>.data }
data: { topic: rain }`);
    await click('input');
    await until(() => root.data.heard, { about: 'rain', changedValue: true });
  });

  it('redirectNow composes its address, and can replace the history entry', async () => {
    const entries = history.length;
    await run({ part: 'a b' }, 'redirectNow, to: ["#", ~~.part], replace: true');
    await until(() => [location.hash, history.length], ['#a%20b', entries]);
  });

  it('setClipboardData copies', async () => {
    const root = await mount(
      `renderView: [${button(['setClipboardData, value: 42, statusPath: status'])}, { type: input }]`,
    );
    await click('button');
    await until(() => root.data.status, 'copied');
    $('input').focus();
    const modifier = navigator.platform.startsWith('Mac') ? 'Meta' : 'Control';
    await sendKeys({ down: modifier });
    await sendKeys({ press: 'v' });
    await sendKeys({ up: modifier });
    await until(() => $('input').value, '42');
  });

  it('printPage prints what earlier reactions wrote', async () => {
    const { print } = window;
    const printed = [];
    window.print = () => printed.push($('p').textContent);
    await mount(`renderView: [${button(['setData, path: a, value: ready', 'printPage'])}, { type: p, content: ~~.a }]`);
    await click('button');
    await until(() => printed, ['ready']).finally(() => (window.print = print));
  });
});
