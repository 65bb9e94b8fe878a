import { $, $$, click, codes, expect, hover, mount, press, texts, type, until, write } from '../support/page.ts';

const log = (on, value, more = {}) => ({ what: 'addData', on, path: '~~.log', value, ...more });
const button = (...actions) => ({ type: 'button', content: 'Go', actions });
const hide = { what: 'hide', when: '~~.gone', is: true };
const asked = () => until(() => document.activeElement.textContent, 'Cancel');

describe('debounce', () => {
  const field = (debounce) => ({
    type: 'input',
    actions: [hide, log('input', { $expr: '$event.currentTarget.value' }, { debounce }), log('input', 'later')],
  });

  it('answers the last event when its node goes, or the page does', async () => {
    const root = await mount({ renderView: [field(60_000)] });
    await type('input', 'ab');
    expect(root.data.log).to.equal(undefined);
    dispatchEvent(new Event('pagehide'));
    await type('input', 'c');
    await write(root, 'gone', true);
    await until(() => root.data.log, ['ab', 'later', 'abc', 'later']);
  });

  it('runs when its time is up', async () => {
    const root = await mount({ renderView: [field(10)] });
    await type('input', 'a');
    await until(() => root.data.log, ['a', 'later']);
  });
});

describe('confirm', () => {
  it('asks once, skips the rest on Escape and runs it on OK', async () => {
    const root = await mount({ renderView: [button(log('click', 1, { confirm: 'Really?' }), log('click', 2))] });
    $('button').focus();
    $('button').click();
    $('button').click();
    await asked();
    expect(texts('[role=alertdialog] .modal-body')).to.deep.equal(['Really?']);
    await press('Escape');
    await until(() => $('dialog'), null);
    expect([root.data.log, document.activeElement]).to.deep.equal([undefined, $('button')]);
    await click('button');
    await asked();
    await click('.btn-primary');
    await until(() => root.data.log, [1, 2]);
  });

  it('goes with its document', async () => {
    const root = await mount({ renderView: [button(log('click', 1, { confirm: true }))] });
    await click('button');
    await asked();
    root.rjBuild = { renderView: ['Another'] };
    await until(() => [$('dialog'), root.data.log], [null, undefined]);
  });
});

describe('rj-mount', () => {
  it('runs each time that a node of any kind appears, and not when the root moves', async () => {
    const node = (type) => ({ type, content: 'x', actions: [hide, log('rj-mount', type)] });
    const root = await mount({ renderView: ['p', 'Phantom', 'TextField'].map(node) });
    await until(() => root.data.log, ['p', 'Phantom', 'TextField']);
    root.parentNode.append(root);
    await write(root, 'gone', true);
    await write(root, 'gone', false);
    await until(() => root.data.log.length, 6);
  });
});

describe('showToast', () => {
  it('can be hovered and closed above a modal dialog', async () => {
    const body = button({ what: 'showToast', on: 'click', message: '<b>Done</b>', duration: 0 });
    await mount({ renderView: [{ type: 'Modal', body }] });
    await until(() => $$('dialog:modal button').length, 1);
    await click('button');
    await until(() => texts('[role=status]'), ['<b>Done</b>']);
    await hover('.toast');
    await until(() => $('.toast').matches(':hover'));
    await click('.toast .btn-close');
    await until(() => [$('rj-toasts'), $('dialog').open], [null, true]);
  });

  it('goes when its time is up, but not while it has the focus', async () => {
    const root = await mount({
      renderView: [button({ what: 'showToast', on: 'click', message: '~~.say', duration: 1 })],
    });
    // The pointer may rest where toasts appear, and would hold them too.
    await hover('button');
    const appeared = [];
    const observer = new MutationObserver(() => {
      for (const toast of $$('.toast')) if (!appeared.includes(toast)) appeared.push(toast);
      if (appeared.length === 1) $('.toast .btn-close').focus();
    });
    observer.observe(root, { subtree: true, childList: true });
    for (const message of ['Held', 'Brief']) {
      await write(root, 'say', message);
      $('button').click();
      await until(() => appeared.at(-1)?.textContent.trim(), message);
    }
    observer.disconnect();
    await until(() => texts('.toast'), ['Held']);
    await click('button');
    await until(() => $('rj-toasts'), null);
  });
});

describe('focus', () => {
  it('reports a selector that is none', async () => {
    await mount({ renderView: [button({ what: 'focus', on: 'rj-mount', selector: '[' })] });
    await until(codes, ['bad-value']);
  });
});

describe('$index', () => {
  it('follows the rows, and is not shared among them', async () => {
    const singleOption = { type: 'p', content: { $expr: 'sum(~~.rows, row => $index)' } };
    const root = await mount({
      renderView: [{ type: 'Switch', content: { $expr: 'reverse(~~.rows)' }, singleOption }],
      data: { rows: [{ id: 1 }, { id: 2 }] },
    });
    const [first] = $$('p');
    await write(root, 'rows', [{ id: 2 }, { id: 1 }]);
    expect([texts('p'), first.textContent]).to.deep.equal([['0', '2'], '2']);
  });
});
