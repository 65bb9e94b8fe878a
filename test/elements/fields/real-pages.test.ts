import { $, $$, click, expect, mount, mountHtml, press, type, until, write } from '../../support/page.ts';
import { message, mountField, mountForm, nextTask, pick, timesSent } from './support.ts';

const required = { required: true };
const needed = (node = {}) => ({
  type: 'TextField',
  dataLocation: '~~.v',
  inputAttributes: required,
  errors: [],
  ...node,
});
const plain = (attributes) => ({ type: 'input', attributes });
const checked = () => $$('input').map((input) => input.checked);

describe('what the browser writes into controls', () => {
  it('gives way to the data after a reset', async () => {
    await mountForm([plain({ value: '~~.v' }), plain({ type: 'checkbox', checked: '~~.on' })], { v: 'Elm', on: true });
    await click('#undo');
    await until(() => [$('input').value, checked()[1]], ['Elm', true]);
  });

  it('gives way to the data after Back, but for a control that is not bound', async () => {
    await mountForm([needed(), plain({ value: '~~.v' }), plain({ value: 'Oak' })], { v: 'Elm' });
    for (const input of $$('input')) input.value = 'Ash';
    dispatchEvent(new PageTransitionEvent('pageshow'));
    await until(() => $$('input').map(({ value }) => value), ['Elm', 'Elm', 'Ash']);
  });
});

describe('a fieldset', () => {
  const fieldset = (content) => ({ type: 'fieldset', attributes: { disabled: true }, content });

  it('switches errors on and off', async () => {
    await mountForm(
      fieldset(needed({ inputAttributes: {}, errors: [{ when: '~~.v', isEmpty: true, message: 'Fill it.' }] })),
    );
    $('fieldset').disabled = false;
    expect($('form').checkValidity()).to.equal(false);
    await until(message, 'Fill it.');
    $('fieldset').disabled = true;
    await until(() => [message()], [undefined]);
  });

  it('switches the entry and the requirement of an AutocompleteField', async () => {
    const field = (name) => ({
      type: 'AutocompleteField',
      src: '/none',
      dataLocation: `~~.${name}`,
      inputAttributes: { name, ...required },
    });
    await mountForm(fieldset([field('a'), field('b')]), { a: 7 });
    const state = () => [new FormData($('form')).get('a'), $('form').checkValidity()];
    await until(() => $$('.rj-autocomplete').length, 2);
    expect(state()).to.deep.equal([null, true]);
    $('fieldset').disabled = false;
    expect(state()).to.deep.equal(['7', false]);
  });
});

describe('numbers and times', () => {
  for (const [kind, v] of [
    ['number', 4.25],
    ['time', '08:15:30'],
    ['time', '08:15:30.123456'],
    ['datetime-local', '2030-05-06 08:15:30'],
  ]) {
    it(`lets ${v} pass unless there is a step`, async () => {
      const field = (inputAttributes) => ({ type: 'Input', inputType: kind, dataLocation: '~~.v', inputAttributes });
      await mountForm([field(required), plain({ type: kind, value: '~~.v', ...required }), field({ step: 60 })], { v });
      expect($$('input').map(({ validity }) => validity.valid)).to.deep.equal([true, true, false]);
    });
  }

  it('moves a slider when its max grows', async () => {
    const field = { type: 'RangeField', dataLocation: '~~.v', inputAttributes: { max: '~~.max' } };
    const root = await mountForm([field, plain({ type: 'range', max: '~~.max', value: '~~.v' })], { v: 30, max: 10 });
    await write(root, 'max', 50);
    expect($$('input').map(({ value }) => value)).to.deep.equal(['30', '30']);
  });

  for (const v of [
    '2030-05-06T22:15:00Z',
    '2030-05-07T03:45:00.000000+05:30',
    '2030-05-06 17:15:00-05',
    '2030-05-06 22:15:00 UTC',
  ]) {
    it(`shows ${v} in the visitor's zone, and stores an instant`, async () => {
      const root = await mountField({ type: 'DateTimeField' }, { v });
      expect(+new Date($('input').value)).to.equal(Date.UTC(2030, 4, 6, 22, 15));
      pick($('input'), '');
      await root.updateComplete;
      pick($('input'), '2031-01-02T08:30');
      expect(root.data.v).to.equal(new Date(2031, 0, 2, 8, 30).toISOString().replace('.000', ''));
    });
  }

  it('shows the day as written, and keeps a long year', async () => {
    const root = await mountField({ type: 'DateField', storageFormat: 'datetime' }, { v: '2030-05-06T23:30:00-11:00' });
    expect($('input').value).to.equal('2030-05-06');
    pick($('input'), '12030-05-06');
    expect(root.data.v).to.equal('12030-05-06T00:00:00');
  });
});

describe('choices', () => {
  it('leave a required select blank when nothing matches', async () => {
    const select = {
      type: 'select',
      attributes: { value: '~~.v', ...required },
      content: { type: 'option', content: 'a' },
    };
    await mountForm([needed({ type: 'SelectField', options: ['a'] }), select], { v: 'gone' });
    expect($$('select').map((each) => [each.selectedIndex, each.validity.valid])).to.deep.equal([
      [-1, false],
      [-1, false],
    ]);
  });

  it('written in HTML match numbers, and uncheck them', async () => {
    const root = await mountHtml(`<reactive-json-root data-override='{"v": [1, 2.5]}'>
      <rj-check-box-field name="v"><option>1</option><option>2.50</option><option>3</option></rj-check-box-field>
    </reactive-json-root>`);
    await until(checked, [true, true, false]);
    await click('input');
    expect(root.data.v).to.deep.equal([2.5]);
  });

  for (const [kind, row] of Object.entries({
    fields: {
      type: 'CheckBoxField',
      controlType: 'radio',
      dataLocation: '~.a',
      options: [true, false],
      inputAttributes: { name: 'n' },
    },
    'plain radios': ['~.a', '~.b'].map((place) => plain({ type: 'radio', name: 'n', checked: place })),
  })) {
    it(`of one name in two rows of ${kind} are two groups`, async () => {
      await mount({
        renderView: [{ type: 'Switch', content: '~~.rows', singleOption: { load: 'row' } }],
        templates: { row },
        data: {
          rows: [
            { a: true, b: false },
            { a: false, b: true },
          ],
        },
      });
      await until(checked, [true, false, false, true]);
      const [first, second, third, fourth] = $$('input').map(({ name }) => name);
      expect([first, second, third]).to.deep.equal(['n', 'n', fourth]);
    });
  }
});

describe('a refused submit', () => {
  const details = (content) => ({ type: 'details', content: [{ type: 'summary', content: 'More' }, content] });

  for (const [kind, node] of Object.entries({
    'a field': needed(),
    'a plain control': plain(required),
    'an AutocompleteField': needed({ type: 'AutocompleteField', src: '/none' }),
  })) {
    it(`opens the details around ${kind}, and focuses it`, async () => {
      await mountForm([details(details(node)), details(needed({ dataLocation: '~~.w' }))]);
      await until(() => $$('input').length, 2);
      $('form').checkValidity();
      expect($$('[open]')).to.have.length(0);
      await click('#send');
      await until(() => $$('details').map(({ open }) => open), [true, true, false]);
      await until(() => $('input').matches(':focus'));
    });
  }

  it('shows a message and no bubble, and later checks leave the focus alone', async () => {
    await mountForm([needed(), plain({ id: 'other', type: 'email', ...required })]);
    const bubbles = [];
    $('form').addEventListener('invalid', (event) => bubbles.push(!event.defaultPrevented), true);
    await click('#send');
    await until(() => Boolean(message()) && $('input').matches(':focus'));
    expect(bubbles).to.deep.equal([false, false]);
    $('form').addEventListener('input', () => $('form').checkValidity());
    await type('#other', 'abc');
    expect($('#other').value).to.equal('abc');
  });
});

describe('a field that was out of reach at a submit', () => {
  for (const attribute of ['hidden', 'disabled']) {
    it(`has no message once it is no longer ${attribute}`, async () => {
      const root = await mountForm(
        { type: 'fieldset', attributes: { [attribute]: '~~.off' }, content: needed() },
        { off: true },
      );
      await click('#send');
      await until(() => timesSent(root), 1);
      await write(root, 'off', false);
      await until(() => $('input').willValidate);
      await nextTask();
      expect(message()).to.equal(undefined);
    });
  }
});

describe('a tab list whose open tab is disabled', () => {
  it('is entered at another tab', async () => {
    const tabs = [{ attributes: { title: 'A', disabled: '~~.off' } }, { attributes: { title: 'B' } }];
    const root = await mount({ renderView: [plain({}), { type: 'Tabs', attributes: { defaultActiveKey: 0 }, tabs }] });
    await write(root, 'off', true);
    $('input').focus();
    await press('Tab');
    expect(document.activeElement.textContent).to.equal('B');
  });
});
