import { $, $$, expect, mount, press, texts, type, write } from '../../support/page.ts';

const remove = { what: 'removeData', on: 'click', target: 'currentTemplateData' };
const list = (content, names, more = {}) => ({
  renderView: {
    type: 'ul',
    attributes: { class: 'around' },
    actions: [{ what: 'hide', when: '~~.gone', is: true }],
    content: { type: 'Switch', content: '~~.rows', singleOption: { load: 'row' }, ...more },
  },
  templates: { row: { type: 'li', attributes: { class: 'row' }, content } },
  data: { rows: [...names].map((id) => ({ id })) },
});
const CONTROLS = [{ type: 'input' }, { type: 'button', content: '~.id', actions: [remove] }];

describe('the focus in a row that is removed', () => {
  it('goes to the same control of the next row, then of the one before, then to the list', async () => {
    const root = await mount(list(CONTROLS, 'abc'));
    $$('button')[1].focus();
    const seen = [];
    for (let turn = 0; turn < 3; turn++) {
      await press('Enter');
      await root.updateComplete;
      seen.push(document.activeElement.localName + document.activeElement.textContent);
    }
    expect(seen).to.deep.equal(['buttonc', 'buttona', 'ul']);
    $('ul').blur();
    expect($('ul').hasAttribute('tabindex')).to.equal(false);
  });

  it('stays in the root when the list goes with its last row', async () => {
    const rjBuild = list(CONTROLS, 'a');
    rjBuild.renderView.actions = [{ what: 'hide', when: '~~.rows', isEmpty: true }];
    const root = await mount({ ...rjBuild, renderView: [rjBuild.renderView, 'Nothing left.'] });
    $('button').focus();
    await write(root, 'rows', []);
    expect([$('ul'), root.contains(document.activeElement)]).to.deep.equal([null, true]);
  });

  it('is left alone when it is elsewhere', async () => {
    const root = await mount(list(CONTROLS, 'abc'));
    const input = $$('input')[2];
    input.focus();
    await write(root, 'rows', [{ id: 'c' }]);
    expect(document.activeElement === input).to.equal(true);
  });
});

describe('a row that moves', () => {
  const box = {
    type: 'div',
    attributes: { class: 'box', style: 'width: 50px; height: 50px; overflow: auto' },
    content: { type: 'p', attributes: { style: 'width: 500px; height: 500px' }, content: '~.id' },
  };
  for (const native of [true, false]) {
    it(`keeps its scroll position ${native ? 'in this browser' : 'without moveBefore'}`, async () => {
      const moveBefore = Object.getOwnPropertyDescriptor(Element.prototype, 'moveBefore');
      if (!native) delete Element.prototype.moveBefore;
      try {
        const root = await mount(list(box, 'abc'));
        $$('.box').forEach((element, at) => element.scrollTo(at + 1, 10 * (at + 1)));
        await write(root, 'rows', [...root.data.rows].reverse());
        const positions = $$('.box').map((each) => `${each.textContent} ${each.scrollLeft} ${each.scrollTop}`);
        expect(positions).to.deep.equal(['c 3 30', 'b 2 20', 'a 1 10']);
      } finally {
        if (moveBefore) Object.defineProperty(Element.prototype, 'moveBefore', moveBefore);
      }
    });
  }

  for (const field of ['TextField', 'TextAreaField']) {
    it(`takes the very next key at the caret of its ${field}`, async () => {
      const root = await mount(list({ type: field, dataLocation: '~.text' }, 'abc'));
      const control = $('input, textarea');
      await type(control, '()');
      await press('ArrowLeft');
      // The key has to come before the next frame, which only some do.
      const keys = 'abcdefghijklmnopqrst';
      for (const key of keys) {
        await write(root, 'rows', root.data.rows.toReversed());
        await press(key);
      }
      expect([control.value, root.data.rows[0]]).to.deep.equal([`(${keys})`, { id: 'a', text: `(${keys})` }]);
    });
  }
});

describe('the manual’s selectors for the last row', () => {
  it('match beside the hidden element', async () => {
    const root = await mount(list('~.id', 'ab'));
    const selectors = ['li:last-child', 'li:last-of-type', '.row:nth-last-child(1 of .row)'];
    expect(selectors.map(texts)).to.deep.equal([[], ['b'], ['b']]);
    await write(root, 'rows', [{ id: 'a' }]);
    expect([texts('li:only-of-type'), texts('ul:not(:has(> li))')]).to.deep.equal([['a'], []]);
    await write(root, 'rows', []);
    expect(texts('ul:not(:has(> li))')).to.deep.equal(['']);
  });

  it('need no change in a contentWrapper', async () => {
    const root = await mount(list('~.id', 'a', { contentWrapper: { tag: 'ol' } }));
    expect(['li:last-child', 'li:only-child'].map(texts)).to.deep.equal([['a'], ['a']]);
    await write(root, 'rows', []);
    expect(texts('ol:empty')).to.deep.equal(['']);
  });
});
