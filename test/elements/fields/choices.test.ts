import { expectAccessible } from '../../support/axe.ts';
import { $, $$, click, expect, mount, press, texts, until, write } from '../../support/page.ts';
import { mountField, outline } from './support.ts';

const labelled = (...values) => values.map((value, index) => ({ label: `o${index}`, value }));

describe('SelectField', () => {
  const chosen = () => [...$('select').selectedOptions].map(({ text }) => text).join();
  const next = () => ($('select').focus(), press('ArrowDown'));

  it('stores each value with its type, and deletes the key for an empty one', async () => {
    const options = labelled('first', 2, '03', 0, 'true', false, 'null', { id: 1 }, '', null, 'last');
    const root = await mountField({ type: 'SelectField', options }, { v: 'first' });
    const seen = [];
    while (chosen() !== 'o10') {
      await next();
      seen.push('v' in root.data ? root.data.v : 'deleted');
    }
    expect(seen).to.deep.equal([2, '03', 0, true, false, null, { id: 1 }, 'deleted', 'deleted', 'last']);
  });

  it('stores the empty text with allowEmptyStringAsValue', async () => {
    const root = await mountField(
      { type: 'SelectField', options: labelled('a', ''), allowEmptyStringAsValue: true },
      { v: 'a' },
    );
    await next();
    expect(root.data).to.deep.equal({ v: '' });
  });

  it('shows the option that has the data, as text if need be, and else the first without storing it', async () => {
    const root = await mountField({ type: 'SelectField', options: labelled('a', '', 2, 'false', 'null') });
    const seen = [];
    for (const value of [2, '2', false, null, undefined, '', 'other']) {
      await write(root, 'v', value);
      seen.push(chosen());
    }
    expect([seen.join(' '), root.data.v]).to.deep.equal(['o2 o2 o3 o4 o1 o1 o0', 'other']);
  });

  it('finds its value among options that come late, or in another order', async () => {
    const optionMapping = { label: '~.name', value: '~.id' };
    const root = await mountField(
      { type: 'SelectField', options: ['unused'], dynamicOptions: '~~.list', optionMapping },
      { v: 2 },
    );
    expect(texts('option')).to.deep.equal(['No options available']);
    const list = [
      { id: 1, name: 'Oak' },
      { id: 2, name: 'Elm' },
    ];
    for (const each of [list, list.toReversed()]) {
      await write(root, 'list', each);
      expect(chosen()).to.equal('Elm');
    }
  });

  it('evaluates the labels that the document wrote, and none from the data', async () => {
    await mount(`
renderView:
  - { type: SelectField, options: [{ label: ["Left: ", ~~.n], value: ~~.n }, plain] }
  - { type: SelectField, dynamicOptions: ~~.list }
data: { n: 4, list: [{ label: ~~.n, value: a }, <b>] }`);
    expect(texts('option')).to.deep.equal(['Left: 4', 'plain', '~~.n', '<b>']);
    expect($('option').value).to.equal('4');
  });

  for (const multiple of [{ multiple: true }, { inputAttributes: { multiple: true } }]) {
    it(`stores a list with ${JSON.stringify(multiple)}`, async () => {
      const root = await mountField({ type: 'SelectField', options: labelled(1, 2, 3), ...multiple }, { v: [1, 3] });
      expect(chosen()).to.equal('o0,o2');
      // By keyboard: a click from WebKit's driver selects nothing, even in a plain list box.
      $('select').focus();
      await press('Home');
      await press('ArrowDown');
      await until(() => root.data.v, [2]);
      await write(root, 'v', []);
      expect(chosen()).to.equal('');
    });
  }

  it('lets a reaction put back the empty text that it deleted', async () => {
    const actions = [{ what: 'setData', on: 'change', path: '~~.v', value: '<reactive-json:event-new-value>' }];
    const root = await mountField({ type: 'SelectField', options: labelled('a', ''), actions }, { v: 'a' });
    await next();
    expect([root.data, chosen()]).to.deep.equal([{ v: '' }, 'o1']);
  });
});

describe('CheckBoxField', () => {
  const boxes = (more, data) => mountField({ type: 'CheckBoxField', ...more }, data);
  const checked = () => $$('input').map((input) => input.checked);

  it('is a group that its label names', async () => {
    const options = [{ label: 'Tea', value: 1, attributes: { class: 'hot' } }, 'Milk'];
    await boxes({ label: 'Drinks', options, inputAttributes: { id: 'd' } });
    expect(outline($('rj-check-box-field'))).to.equal('div(label div(div(input label) div(input label)))');
    expect($('[role=group]').getAttribute('aria-labelledby')).to.equal($('label').id);
    expect($$('label[for]').map(({ control }) => control.id)).to.deep.equal(['d-0', 'd-1']);
    expect($('.hot > label').style.marginLeft).to.equal('0.5rem');
  });

  it('lets its label name a lone box that has none', async () => {
    const root = await boxes({ label: 'Agreed', options: [{ value: 'yes' }] });
    await expectAccessible(root);
    await click('label');
    expect([root.data.v, $('[role=group]')]).to.deep.equal(['yes', null]);
    await click('label');
    expect(root.data.v).to.equal(false);
  });

  it('renders nothing without options', async () => {
    const root = await boxes({ label: 'Extras', dynamicOptions: '~~.list' });
    expect($('rj-check-box-field').children).to.have.length(0);
    await write(root, 'list', ['a']);
    expect(texts('label')).to.deep.equal(['Extras', 'a']);
  });

  it('adds to a list and takes from it, keeping types and values that are no option', async () => {
    const root = await boxes({ options: labelled(0, '0') }, { v: [0, 'other', 0] });
    expect(checked()).to.deep.equal([true, false]);
    for (const input of $$('input')) await click(input);
    expect(root.data.v).to.deep.equal(['other', '0']);
  });

  it('stores a list for one option when the data is one, or when it is multiple', async () => {
    const root = await mount(`
renderView:
  a: { type: CheckBoxField, options: [x] }
  b: { type: CheckBoxField, options: [x], multiple: true }
data: { a: [], b: text }`);
    for (const input of $$('input')) await click(input);
    expect(root.data).to.deep.equal({ a: ['x'], b: ['x'] });
  });

  it('keeps one box checked when it is not multiple', async () => {
    const root = await boxes({ options: labelled('a', 'b'), multiple: false }, { v: 'a' });
    await click($$('input')[1]);
    expect([root.data.v, checked()]).to.deep.equal(['b', [false, true]]);
  });

  it('unchecks a box whose reaction takes the edit back', async () => {
    const actions = [{ what: 'setData', on: 'change', path: '~~.v', value: false }];
    await boxes({ options: labelled(true), actions }, { v: false });
    await click('input');
    expect(checked()).to.deep.equal([false]);
  });

  it('gives the radio buttons of each row a name of their own', async () => {
    const root = await mount(`
renderView: [{ type: Switch, content: ~~.rows, singleOption: { load: row } }]
templates: { row: { type: CheckBoxField, controlType: radio, dataLocation: ~.v, options: [false, 0] } }
data: { rows: [{ v: false }, {}] }`);
    await click($$('input')[3]);
    expect([root.data.rows, checked()]).to.deep.equal([
      [{ v: false }, { v: 0 }],
      [true, false, false, true],
    ]);
  });

  it('warns once of lone boxes that overwrite each other', async () => {
    const { warn } = console;
    const warnings = [];
    console.warn = (text) => warnings.push(text);
    try {
      await mount({
        renderView: ['a', 'b', 'c'].map((value) => ({ type: 'CheckBoxField', dataLocation: '~~.v', options: [value] })),
      });
      await click('input');
    } finally {
      console.warn = warn;
    }
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('multiple: true');
  });
});

describe('LabelFromValue', () => {
  const options = [
    { value: 1, label: 'One' },
    { value: 2, label: { type: 'b', content: '~~.word' } },
  ];

  it('shows the label of the value as a view, and else the value', async () => {
    const root = await mountField({ type: 'LabelFromValue', options }, { word: 'Two' });
    const seen = [];
    for (const value of [1, 2, '1', null]) {
      await write(root, 'v', value);
      seen.push(`${root.textContent}/${$$('b').length}`);
    }
    expect(seen).to.deep.equal(['One/0', 'Two/1', '1/0', '/0']);
  });

  it('compares as text when it is loose', async () => {
    const root = await mountField({ type: 'LabelFromValue', options, loose: true }, { v: '1' });
    expect(root.textContent).to.equal('One');
  });

  it('never makes a view of a label from the data', async () => {
    const root = await mountField({ type: 'LabelFromValue', dynamicOptions: '~~.options' }, { v: 2, options });
    expect([root.textContent, $('b')]).to.deep.equal(['', null]);
  });
});

describe("a select's placeholder", () => {
  it('shows while the data matches nothing, stays in the list, and removes the key', async () => {
    const field = { type: 'SelectField', dataLocation: '~~.size', placeholder: 'Choose', options: ['S', 'L'] };
    const root = await mount({
      renderView: { ...field, allowEmptyStringAsValue: true, inputAttributes: { required: true } },
      data: { size: 'XL' },
    });
    expect([$('select').selectedOptions[0].text, $('select').validity.valueMissing]).to.deep.equal(['Choose', true]);
    $('select').focus();
    await press('ArrowDown');
    await until(() => root.data, { size: 'S' });
    await press('ArrowUp');
    await until(() => root.data, {});
  });
});
