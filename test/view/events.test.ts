import { $, click, expect, mount, press, type, until, write } from '../support/page.ts';

const log = (on, value, more = {}) => ({ what: 'addData', on, path: '~~.log', value, ...more });
const node = (type, actions, more = {}) => ({ type, actions, content: 'x', ...more });

describe('events', () => {
  it('test every condition against the data before the event, in outer elements too', async () => {
    const inner = node('button', [{ what: 'setData', on: 'click', path: 'n', value: 1, stopPropagation: false }]);
    const outer = node(
      'div',
      [
        log('click', 'before', { when: '~~.n', is: 0 }),
        log('click', 'after', { when: '~~.n', is: 1 }),
        log('click', '~~.n'),
      ],
      { content: inner },
    );
    const root = await mount({ renderView: outer, data: { n: 0 } });
    await click('button');
    expect(root.data.log).to.deep.equal(['before', 1]);
  });

  for (const [name, inner, wanted] of [
    ['stop bubbling by default', [log('click', 'a')], ['a']],
    ['bubble with stopPropagation: false', [log('click', 'a', { stopPropagation: false })], ['a', 'outer']],
    [
      'skip later reactions with stopPropagation: true',
      [log('click', 'a', { stopPropagation: true }), log('click', 'b')],
      ['a'],
    ],
    ['bubble when no condition holds', [log('click', 'a', { when: '~~.no', is: true })], ['outer']],
  ]) {
    it(name, async () => {
      const root = await mount({
        renderView: node('div', [log('click', 'outer')], { content: node('button', inner) }),
      });
      await click('button');
      expect(root.data.log).to.deep.equal(wanted);
    });
  }

  it('take any letter case, and change fires once for each edit', async () => {
    const actions = [
      log('KEYDOWN', '<reactive-json:event>.key'),
      log('change', '<reactive-json:event-new-value>'),
      log('blur', 'left'),
    ];
    const root = await mount({ renderView: [{ type: 'input', actions }, { type: 'button' }] });
    await type('input', 'ab');
    await press('Tab');
    expect(root.data.log).to.deep.equal(['a', 'a', 'b', 'ab', 'Tab', 'left']);
  });

  it("give a checkbox's state as the new value, once", async () => {
    const root = await mount({
      renderView: {
        type: 'input',
        attributes: { type: 'checkbox' },
        actions: [log('change', '<reactive-json:event-new-value>')],
      },
    });
    await click('input');
    await click('input');
    expect(root.data.log).to.deep.equal([true, false]);
  });

  it('hear a custom event in list order, let it bubble, and keep a copy of its value', async () => {
    const inner = node('p', [log('picked', '<reactive-json:event-new-value>'), log('picked', 'second')]);
    const root = await mount({ renderView: node('div', [log('picked', 'outer')], { content: inner }) });
    const value = { n: 1 };
    $('p').dispatchEvent(new CustomEvent('picked', { detail: { value }, bubbles: true }));
    value.n = 2;
    expect(root.data.log).to.deep.equal([{ n: 1 }, 'second', 'outer']);
  });

  it('decide afresh for an event object that is sent again', async () => {
    const root = await mount({
      renderView: node('p', [
        log('ping', 'first', { when: '~~.log', isEmpty: true }),
        log('ping', 'later', { when: '~~.log', isNotEmpty: true }),
      ]),
    });
    const event = new CustomEvent('ping');
    $('p').dispatchEvent(event);
    $('p').dispatchEvent(event);
    expect(root.data.log).to.deep.equal(['first', 'later']);
  });

  for (const [on, more, prevented] of [
    ['submit', {}, true],
    ['submit', { when: '~~.no', is: true }, true],
    ['submit', { preventDefault: false }, false],
    ['click', {}, false],
    ['click', { preventDefault: true }, true],
  ]) {
    it(`${prevented ? 'prevent' : 'allow'} the default of ${on} with ${JSON.stringify(more)}`, async () => {
      await mount({ renderView: node('div', [log(on, 1, more)]) });
      expect($('div').dispatchEvent(new Event(on, { cancelable: true }))).to.equal(!prevented);
    });
  }

  it('hear messages of the same origin only, and none while hidden', async () => {
    const listener = node('Phantom', [
      { what: 'hide', when: '~~.off', is: true },
      log('message', '<reactive-json:event>.data.n'),
      log('message', 'two', { whenMessageIs: { n: '~~.two' } }),
    ]);
    const root = await mount({ renderView: listener, data: { two: 2 } });
    const send = (n, origin = location.origin) => dispatchEvent(new MessageEvent('message', { data: { n }, origin }));
    send(1);
    send(2);
    send(3, 'https://other.invalid');
    await write(root, 'off', true);
    send(4);
    expect(root.data.log).to.deep.equal([1, 2, 'two']);
  });

  it('hear the hash arrive and leave', async () => {
    const root = await mount({
      renderView: node('Phantom', [
        log('hashchange', 'in', { whenHashIs: '#a' }),
        log('hashchange', 'out', { whenHashWas: '#a' }),
      ]),
    });
    location.hash = '#a';
    await until(() => root.data.log, ['in']);
    location.hash = '#b';
    await until(() => root.data.log, ['in', 'out']);
  });
});
