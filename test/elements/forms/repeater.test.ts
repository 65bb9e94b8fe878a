import { Effect } from '../../../src/store/effect.ts';
import { expectAccessible } from '../../support/axe.ts';
import { $, $$, click, codes, errors, expect, mount, press, texts, type, until, write } from '../../support/page.ts';

const CROP = { type: 'TextField', label: 'Crop', dataLocation: '~.crop' };
const repeater = (beds, more = {}) =>
  mount({
    renderView: { type: 'DataForm', content: { type: 'Repeater', dataLocation: '~.beds', content: CROP, ...more } },
    data: { beds, next: 'kale' },
  });
const crops = (...names) => names.map((crop) => ({ crop }));
const buttons = (name) => $$(`.rj-repeater-${name}`);
const disabled = (name) => buttons(name).map((button) => button.disabled);
const focus = () => {
  const { activeElement } = document;
  return [activeElement.closest('.rj-repeater-row')?.ariaLabel, activeElement.name || activeElement.textContent];
};

describe('Repeater', () => {
  it('makes a missing list, focuses each new row, and stops at max', async () => {
    const root = await repeater(undefined, { max: 2 });
    await click('.rj-repeater-add');
    await until(focus, ['Row 1', 'beds[0][crop]']);
    await click('.rj-repeater-add');
    await until(focus, ['Row 2', 'beds[1][crop]']);
    await type(document.activeElement, 'pea');
    expect(root.data.beds).to.deep.equal([{}, { crop: 'pea' }]);
    expect(['add', 'up', 'down'].map(disabled)).to.deep.equal([[true], [true, false], [false, true]]);
    await expectAccessible(root);
  });

  it('works out newItem at each press, and binds scalar items', async () => {
    const root = await repeater([], { newItem: '~.next', content: { type: 'TextField' } });
    await click('.rj-repeater-add');
    await write(root, 'next', 'leek');
    await click('.rj-repeater-add');
    await until(focus, ['Row 2', 'beds[1]']);
    await type(document.activeElement, 's');
    expect(root.data.beds.map((bed) => bed.replace('s', ''))).to.deep.equal(['kale', 'leek']);
    expect(root.data.beds[1]).to.contain('s');
  });

  for (const beds of [crops('a', 'b', 'c'), ['', '', '']]) {
    it(`keeps the DOM and the focus while it moves one of ${JSON.stringify(beds)}`, async () => {
      const root = await repeater(beds, { content: { type: 'b', content: { $expr: '$index' } } });
      const [a, b, c] = $$('b');
      await click(buttons('down')[0]);
      await until(focus, ['Row 2', 'Move down']);
      await press('Enter');
      await until(focus, ['Row 3', 'Move up']);
      expect($$('b')).to.have.ordered.members([b, c, a]);
      expect([texts('b'), root.data.beds]).to.deep.equal([
        ['0', '1', '2'],
        [beds[1], beds[2], beds[0]],
      ]);
    });
  }

  it('passes the focus to the nearest Remove, and at min to Add', async () => {
    const root = await repeater(crops('a', 'b', 'c', 'd'), { min: 1 });
    await click(buttons('remove')[2]);
    await until(() => [root.data.beds.length, ...focus()], [3, 'Row 3', 'Remove']);
    await press('Enter');
    await until(focus, ['Row 2', 'Remove']);
    await press('Enter');
    await until(focus, [undefined, 'Add']);
    expect([root.data.beds, disabled('remove')]).to.deep.equal([crops('a'), [true]]);
  });

  it('keeps nested lists apart', async () => {
    const content = { type: 'Repeater', dataLocation: '~.rows', content: CROP };
    const root = await repeater([{}, {}], { content });
    await click(buttons('add')[1]);
    await until(focus, ['Row 1', 'beds[1][rows][0][crop]']);
    expect(root.data.beds).to.deep.equal([{}, { rows: [{}] }]);
  });

  it('reports data that is no list, and leaves it alone', async () => {
    const root = await repeater('beans');
    expect([codes(), disabled('add')]).to.deep.equal([['bad-value'], [true]]);
    expect(errors[0].message).to.contain('"beds"');
    await write(root, 'beds', {});
    await click('.rj-repeater-add');
    await until(() => root.data.beds, [{}]);
  });

  it('adds to 500 rows without touching them', async () => {
    const content = [CROP, { type: 'b', content: { $expr: '$index + 1' } }];
    const effectsOfAdd = async (length) => {
      const root = await repeater(crops(...Array.from({ length }, String)), { content });
      const rows = $$('.rj-repeater-row');
      const touched = [];
      const observer = new MutationObserver((records) => touched.push(...records.map(({ target }) => target)));
      for (const row of rows)
        observer.observe(row, { subtree: true, childList: true, attributes: true, characterData: true });
      const { update } = Effect.prototype;
      let runs = 0;
      Effect.prototype.update = function () {
        runs++;
        return update.call(this);
      };
      try {
        $('.rj-repeater-add').click();
        await until(focus, [`Row ${length + 1}`, `beds[${length}][crop]`]);
      } finally {
        Effect.prototype.update = update;
      }
      expect(touched).to.have.ordered.members([buttons('down')[length - 1]]);
      root.remove();
      return runs;
    };
    const few = await effectsOfAdd(2);
    expect(few).to.be.above(0);
    expect(await effectsOfAdd(500)).to.equal(few);
  });
});
