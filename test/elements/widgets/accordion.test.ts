import { $, $$, click, expect, mount, press, texts, type, until, write } from '../../support/page.ts';
import { expectAccessibleInBothSchemes, focusedText, shows, withBootstrap } from './looks.ts';

const items = ['A', 'B', 'C'].map((header) => ({ type: 'AccordionItem', header, body: `body of ${header}` }));
const accordion = (attributes, data) =>
  mount({ renderView: [{ type: 'BsAccordion', attributes, content: items }], data });
const open = () => texts('[aria-expanded=true]');

describe('BsAccordion', () => {
  it('opens one item at a time, and closes it again', async () => {
    await accordion();
    expect(open()).to.deep.equal([]);
    await click($$('button')[0]);
    await click($$('button')[1]);
    expect([open(), shows('body of A'), shows('body of B')]).to.deep.equal([['B'], false, true]);
    await click($$('button')[1]);
    expect(open()).to.deep.equal([]);
  });

  for (const defaultActiveKey of [0, '0', [0]]) {
    it(`starts with the key ${JSON.stringify(defaultActiveKey)} open`, async () => {
      await accordion({ defaultActiveKey });
      expect(open()).to.deep.equal(['A']);
    });
  }

  it('keeps several open with alwaysOpen, whatever happens to its other attributes', async () => {
    const root = await accordion({ alwaysOpen: true, defaultActiveKey: [0], title: '~~.title' });
    await click($$('button')[2]);
    await write(root, 'title', 'T');
    expect(open()).to.deep.equal(['A', 'C']);
    expect($('.accordion').getAttributeNames().sort()).to.deep.equal(['class', 'title']);
  });

  it('follows an activeKey both ways', async () => {
    const root = await accordion({ activeKey: '~~.key' }, { key: 1 });
    expect(open()).to.deep.equal(['B']);
    await click($$('button')[2]);
    expect(root.data.key).to.equal(2);
    await write(root, 'key', 0);
    expect(open()).to.deep.equal(['A']);
    await click($$('button')[0]);
    expect([root.data.key, open()]).to.deep.equal([null, []]);
  });

  it('works from the keyboard', async () => {
    await accordion();
    $('button').focus();
    await press('ArrowUp');
    expect(focusedText()).to.equal('C');
    await press('Home');
    await press('ArrowDown');
    await press('Enter');
    expect(open()).to.deep.equal(['B']);
  });

  it('keeps a row of a Switch open, with its text, when it moves', async () => {
    const root = await mount(`
renderView: [{ type: BsAccordion, content: [{ type: Switch, content: ~~.rows, singleOption: { load: row } }] }]
templates: { row: { type: AccordionItem, header: ~.id, body: { type: input } } }
data: { rows: [{ id: a }, { id: b }] }`);
    await click('button');
    await type('input', 'kept');
    await write(root, 'rows', [{ id: 'c' }, { id: 'b' }, { id: 'a' }]);
    expect([open(), $$('input')[2].value]).to.deep.equal([['a'], 'kept']);
  });

  it('nests', async () => {
    const inner = { type: 'BsAccordion', content: items };
    await mount({
      renderView: [
        {
          type: 'BsAccordion',
          attributes: { defaultActiveKey: 0 },
          content: { type: 'AccordionItem', header: 'Outer', body: inner },
        },
      ],
    });
    await click($$('button')[2]);
    await until(open, ['Outer', 'B']);
  });

  it(
    'is one frame under Bootstrap',
    withBootstrap(async () => {
      await accordion({ defaultActiveKey: 1 });
      const frames = $$('.accordion-item')
        .map((item) => getComputedStyle(item))
        .map((style) => [style.borderTopWidth, style.borderRadius]);
      expect(frames).to.deep.equal([
        ['1px', '6px 6px 0px 0px'],
        ['0px', '0px'],
        ['0px', '0px 0px 6px 6px'],
      ]);
      expect([shows('body of A'), shows('body of B')]).to.deep.equal([false, true]);
    }),
  );

  it('is accessible', async () => {
    await expectAccessibleInBothSchemes(await accordion({ defaultActiveKey: 1 }));
  });
});
