import { expectAccessible } from '../../support/axe.ts';
import { $, $$, expect, mount, mountHtml, press, texts, type, until, write } from '../../support/page.ts';

const descriptions = (control) =>
  control
    .getAttribute('aria-describedby')
    ?.split(' ')
    .map((id) => document.getElementById(id).textContent);
const field = (node, data = {}) => mount({ renderView: { dataLocation: '~~.a', ...node }, data });

describe('help', () => {
  for (const node of [
    { type: 'TextField' },
    { type: 'TextAreaField' },
    { type: 'SelectField', options: [1, 2] },
    { type: 'CheckBoxField', options: [1, 2] },
    { type: 'AutocompleteField', src: '/none' },
  ]) {
    it(`describes the controls of a ${node.type}, and follows the data`, async () => {
      const root = await field({ ...node, label: 'A', help: { type: 'i', content: '~~.tip' } }, { tip: 'One' });
      await write(root, 'tip', 'Two');
      const controls = $$('input, select, textarea');
      expect(controls.map(descriptions)).to.deep.equal(controls.map(() => ['Two']));
      expect(texts('div > .rj-field-help:last-child')).to.deep.equal(['Two']);
      await expectAccessible(root);
    });
  }

  it("stands with the message and the author's own description", async () => {
    const errors = [{ when: '~~.a', is: 'x', message: 'No.' }];
    const inputAttributes = { 'aria-describedby': '~~.id' };
    const root = await mount({
      renderView: [
        { type: 'TextField', dataLocation: '~~.a', help: 'Tip', errors, inputAttributes },
        ...['p', 'q'].map((id) => ({ type: 'button', attributes: { id }, content: id })),
      ],
      data: { id: 'p' },
    });
    await type('input', 'x');
    await press('Tab');
    await until(() => descriptions($('input')), ['No.', 'p', 'Tip']);
    expect(texts('rj-input > div')).to.deep.equal(['Tip', 'No.']);
    await write(root, 'id', 'q');
    await until(() => descriptions($('input')), ['No.', 'q', 'Tip']);
    await write(root, 'a', 'y');
    await until(() => descriptions($('input')), ['q', 'Tip']);
  });

  it('comes and goes on a field written in HTML', async () => {
    await mountHtml('<reactive-json-root><rj-input name="a" label="A" help="One"></rj-input></reactive-json-root>');
    const state = () => [texts('.rj-field-help'), $('input') && descriptions($('input'))];
    await until(state, [['One'], ['One']]);
    $('rj-input').help = 'Two';
    await until(state, [['Two'], ['Two']]);
    $('rj-input').removeAttribute('help');
    await until(state, [[], undefined]);
  });
});

describe('storageFormat: number', () => {
  for (const node of [{ type: 'NumberField' }, { type: 'TextField' }, { type: 'TextField', defaultFieldValue: 7 }]) {
    it(`leaves half-typed text in ${JSON.stringify(node)}`, async () => {
      const root = await field({ ...node, storageFormat: 'number' }, { a: 3 });
      $('input').focus();
      $('input').select();
      await press('Backspace');
      await until(() => root.data.a, null);
      await type('input', '-0.50e1');
      await until(() => [root.data.a, $('input').value], [-5, '-0.50e1']);
      await write(root, 'a', 2);
      expect($('input').value).to.equal('2');
    });
  }

  it('stores null for text that is no number, which is not valid', async () => {
    const root = await field({ type: 'TextField', storageFormat: 'number' });
    await type('input', '0');
    expect([root.data.a, $('input').validity.valid]).to.deep.equal([0, true]);
    await type('input', 'x1');
    expect([root.data.a, $('input').value, $('input').validity.valid]).to.deep.equal([null, '0x1', false]);
  });

  it("stores a slider's number", async () => {
    const root = await field({ type: 'RangeField', storageFormat: 'number' }, { a: 10 });
    $('input').focus();
    await press('ArrowRight');
    await until(() => root.data.a, 11);
  });
});
