import { sendMouse } from '@web/test-runner-commands';
import { $, $$, click, codes, expect, hover, mount, press, texts, type, until, write } from '../../support/page.ts';
import { expectAccessibleInBothSchemes, focusedText, shows, withBootstrap } from './looks.ts';

const AWAY = [700, 550];
const moveAway = () => sendMouse({ type: 'move', position: AWAY });
const padded = (content) => ({ type: 'div', attributes: { style: { padding: 150 } }, content });
const button = (action, content = 'Target') => ({ type: 'button', content, actions: [action] });
const hint = (more) => ({ what: 'tooltip', content: 'Hint', ...more });
const detail = (more) => ({ what: 'popover', header: 'Head', body: 'Detail', ...more });
const tips = () => texts('[role=tooltip]:popover-open');
const box = (selector) => $(selector).getBoundingClientRect();

beforeEach(moveAway);

describe('tooltip', () => {
  it('shows on hover, stays under the pointer, and goes with it even after a click', async () => {
    await mount({ renderView: [padded(button(hint()))] });
    await hover('button');
    await until(tips, ['Hint']);
    await hover('[role=tooltip]');
    expect($$('[role=tooltip]:hover')).to.have.length(1);
    await click('button');
    await moveAway();
    await until(tips, []);
  });

  it('shows on focus, describes its element, follows the data, and Escape hides it', async () => {
    const target = { ...button(hint({ content: ['At ', '~~.n'] })), attributes: { 'aria-describedby': 'own' } };
    const root = await mount({ renderView: [target], data: { n: 1 } });
    $('button').focus();
    await write(root, 'n', '<b>');
    expect(tips()).to.deep.equal(['At <b>']);
    expect($('button').getAttribute('aria-describedby')).to.equal(`own ${$('[role=tooltip]').id}`);
    await press('Escape');
    expect([tips(), $('button').getAttribute('aria-describedby')]).to.deep.equal([[], 'own']);
  });

  for (const [what, arrive] of [
    ['focus', () => $('button').focus()],
    ['pointer', () => hover('button')],
  ]) {
    it(`shows when the ${what} was there first, and ends with its condition`, async () => {
      const root = await mount({ renderView: [button(hint({ when: '~~.on', is: true }))] });
      await arrive();
      await write(root, 'on', true);
      await until(tips, ['Hint']);
      await write(root, 'on', false);
      expect([tips(), $('button').getAttributeNames()]).to.deep.equal([[], []]);
    });
  }

  it(
    'takes the side that is asked for, or the other where there is no room',
    withBootstrap(async () => {
      const root = await mount({ renderView: [padded(button(hint({ placement: '~~.side' })))] });
      $('button').focus();
      const sides = {
        top: (tip, target) => tip.bottom <= target.top,
        bottom: (tip, target) => tip.top >= target.bottom,
        left: (tip, target) => tip.right <= target.left,
        right: (tip, target) => tip.left >= target.right,
      };
      for (const [side, holds] of Object.entries(sides)) {
        await write(root, 'side', side);
        await until(() => holds(box('[role=tooltip]'), box('button')));
      }
      $('div').style.padding = '0';
      await write(root, 'side', 'top');
      await until(() => sides.bottom(box('[role=tooltip]'), box('button')));
      await write(root, 'side', 'rihgt');
      await until(codes, ['bad-value']);
    }),
  );

  it('hangs on the control of a field', async () => {
    await mount({ renderView: [{ type: 'TextField', label: 'Name', dataLocation: '~~.name', actions: [hint()] }] });
    await click('input');
    await moveAway();
    await type('input', 'Ada');
    expect([tips(), $('input').getAttribute('aria-describedby')]).to.deep.equal([['Hint'], $('[role=tooltip]').id]);
  });

  it('hangs on bare text, which the keyboard can then reach', async () => {
    const root = await mount({
      renderView: [{ type: 'input' }, { type: 'Phantom', content: ['Hi ', '~~.name'], actions: [hint()] }],
    });
    await write(root, 'name', 'Ada');
    $('input').focus();
    await press('Tab');
    expect([focusedText(), tips()]).to.deep.equal(['Hi Ada', ['Hint']]);
  });

  it('goes when its element does', async () => {
    for (const what of ['hide', 'visuallyHide']) {
      const root = await mount({
        renderView: [{ ...padded(button(hint())), actions: [{ what, when: '~~.gone', is: true }] }],
      });
      await hover('button');
      await until(tips, ['Hint']);
      await write(root, 'gone', true);
      await until(tips, []);
      root.remove();
      await moveAway();
    }
  });

  it('is accessible', async () => {
    const root = await mount({ renderView: [padded(button(hint()))] });
    $('button').focus();
    await expectAccessibleInBothSchemes(root);
  });
});

describe('popover', () => {
  const ways = {
    'a second click': () => click('button'),
    Escape: () => press('Escape'),
    'a click elsewhere': () => sendMouse({ type: 'click', position: AWAY }),
  };
  for (const [way, close] of Object.entries(ways)) {
    it(`opens on a click and closes on ${way}`, async () => {
      await mount({ renderView: [padded(button(detail({ bodyAttributes: { class: 'mine' } })))] });
      await click('button');
      expect([texts('.popover-body.mine'), $('button').ariaExpanded]).to.deep.equal([['Detail'], 'true']);
      await close();
      expect([shows('Detail'), $('button').ariaExpanded]).to.deep.equal([false, 'false']);
    });
  }

  it('holds fields, which Tab reaches, and gives the focus back', async () => {
    const body = { type: 'TextField', label: 'Name', dataLocation: '~~.name' };
    const root = await mount({ renderView: [padded([button(detail({ body })), { type: 'button', content: 'Next' }])] });
    $('button').focus();
    await press('Enter');
    await press('Tab');
    await press('a');
    await click('input');
    await press('b');
    await press('Escape');
    expect([root.data, focusedText(), shows('Head')]).to.deep.equal([{ name: 'ab' }, 'Target', false]);
  });

  it('opens on hover and on focus with that trigger', async () => {
    await mount({ renderView: [padded(button(detail({ trigger: 'hover' })))] });
    await hover('button');
    await until(() => shows('Detail'));
    await moveAway();
    await until(() => shows('Detail'), false);
    $('button').focus();
    expect(shows('Detail')).to.equal(true);
  });

  it('makes a button of text, and leaves it as it was afterwards', async () => {
    const root = await mount({
      renderView: [{ type: 'span', content: 'Word', actions: [detail({ when: '~~.off', isNot: true })] }],
    });
    $('[role=button]').focus();
    await press('Space');
    expect(shows('Detail')).to.equal(true);
    await write(root, 'off', true);
    expect([shows('Detail'), $('span').getAttributeNames()]).to.deep.equal([false, []]);
  });

  it('works in a Modal, where Escape closes one layer at a time', async () => {
    const body = {
      type: 'button',
      content: 'Inner',
      actions: [{ what: 'setData', on: 'click', path: '~~.hit', value: true }],
    };
    const root = await mount({ renderView: [{ type: 'Modal', body: button(detail({ body, placement: 'bottom' })) }] });
    await click('button');
    await click('.popover button');
    expect(root.data.hit).to.equal(true);
    await press('Escape');
    expect([shows('Inner'), $$(':modal').length]).to.deep.equal([false, 1]);
    await press('Escape');
    await until(() => $$(':modal').length, 0);
  });

  it('reports an unknown trigger, and opens on a click', async () => {
    await mount({ renderView: [button(detail({ trigger: 'hoover' }))] });
    await click('button');
    await until(() => [codes(), shows('Detail')], [['bad-value'], true]);
  });

  it('is accessible', async () => {
    const root = await mount({ renderView: [padded({ type: 'Phantom', content: 'Word', actions: [detail()] })] });
    await click('span');
    await expectAccessibleInBothSchemes(root);
  });
});

describe('an action on bare text', () => {
  it('hides it, and all that comes and goes beside it', async () => {
    const root = await mount(`
renderView:
  - type: Phantom
    actions: [{ what: visuallyHide, when: ~~.away, is: true }]
    content: [Total, { type: b, content: Bold, actions: [{ what: hide, when: ~~.bold, isNot: true }] }]
  - { type: FormatNumeral, format: roman-upper, content: 14, actions: [{ what: visuallyHide, when: ~~.away, is: true }] }
data: { away: true }`);
    await write(root, 'bold', true);
    expect([root.innerText, root.textContent]).to.deep.equal(['', 'TotalBoldXIV']);
    await write(root, 'away', false);
    expect(root.innerText).to.equal('TotalBoldXIV');
  });

  it('moves and leaves with its row, and adds no tag around tags', async () => {
    const root = await mount(`
renderView:
  - { type: Switch, content: ~~.rows, singleOption: { load: row } }
  - { type: Phantom, content: [{ type: i }, ' ', { type: i }], actions: [{ what: visuallyHide }] }
templates: { row: { type: Phantom, content: '~', actions: [{ what: tooltip, content: Hint }] } }
data: { rows: [a, b, c] }`);
    await write(root, 'rows', ['c', 'a']);
    expect(texts('span')).to.deep.equal(['c', 'a']);
  });
});
