import { $, $$, click, expect, mount, press, texts, type, write } from '../../support/page.ts';
import { expectAccessibleInBothSchemes, focusedText, shows, withBootstrap } from './looks.ts';

const tabs = ['a', 'b', 'c', 'd'].map((eventKey) => ({
  attributes: { eventKey, title: eventKey.toUpperCase(), disabled: eventKey === 'c' },
  content: [`panel ${eventKey}`, { type: 'input', attributes: { 'aria-label': 'Note' } }],
}));
const mountTabs = (attributes, data) => mount({ renderView: [{ type: 'Tabs', attributes, tabs }], data });
const selected = () => texts('[aria-selected=true]').join();

describe('Tabs', () => {
  it('shows one panel, and keeps what was typed in the others', async () => {
    await mountTabs();
    await type('input', 'kept');
    await click($$('[role=tab]')[1]);
    expect([selected(), shows('panel a'), shows('panel b')]).to.deep.equal(['B', false, true]);
    await click('[role=tab]');
    expect($('input').value).to.equal('kept');
  });

  it('follows the arrows, Home and End, past disabled tabs and round the ends', async () => {
    await mountTabs({ defaultActiveKey: 'b' });
    $('[aria-selected=true]').focus();
    const seen = [];
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowLeft', 'Home', 'End']) {
      await press(key);
      seen.push(selected() + focusedText());
    }
    expect(seen).to.deep.equal(['DD', 'AA', 'DD', 'AA', 'DD']);
    await press('Home');
    await press('Tab');
    expect(document.activeElement.role).to.equal('tabpanel');
  });

  it('turns the arrows round for text that runs from right to left', async () => {
    await mountTabs({ dir: 'rtl' });
    $('[role=tab]').focus();
    await press('ArrowLeft');
    expect(selected()).to.equal('B');
  });

  it('follows an activeKey both ways, and shows the first tab for an unknown one', async () => {
    const root = await mountTabs({ activeKey: '~~.tab' }, { tab: 'd' });
    expect(selected()).to.equal('D');
    await click($$('[role=tab]')[1]);
    expect(root.data.tab).to.equal('b');
    await write(root, 'tab', 'none');
    expect(selected()).to.equal('A');
  });

  it('builds panels late with mountOnEnter, and drops them with unmountOnExit', async () => {
    for (const [option, left] of [
      ['mountOnEnter', 2],
      ['unmountOnExit', 1],
    ]) {
      const root = await mountTabs({ [option]: true });
      expect($$('input')).to.have.length(1);
      await click($$('[role=tab]')[1]);
      expect($$('input')).to.have.length(left);
      root.remove();
    }
  });

  it('shows a title from the data as text, and needs no keys', async () => {
    const root = await mount(
      'renderView: [{ type: Tabs, tabs: [{ attributes: { title: One } }, { attributes: { title: ~~.title }, content: two }] }]',
    );
    await write(root, 'title', '<b>Two</b>');
    await click($$('[role=tab]')[1]);
    expect([selected(), shows('two')]).to.deep.equal(['<b>Two</b>', true]);
  });

  it(
    'shows only the active panel under Bootstrap',
    withBootstrap(async () => {
      await mountTabs({ variant: 'pills', defaultActiveKey: 'b' });
      expect([shows('panel a'), shows('panel b')]).to.deep.equal([false, true]);
      expect(getComputedStyle($('.nav-pills .active')).backgroundColor).to.equal('rgb(13, 110, 253)');
    }),
  );

  it('is accessible', async () => {
    await expectAccessibleInBothSchemes(await mountTabs());
  });
});
