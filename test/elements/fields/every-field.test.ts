import { expectAccessible } from '../../support/axe.ts';
import { endpoint } from '../../support/endpoint.ts';
import { $, $$, click, errors, expect, mount, press, texts, type, until, write } from '../../support/page.ts';
import { message, mountField, mountForm, nextTask, pick, timesSent } from './support.ts';

const control = () => $('input, select, textarea');
const options = ['a', 'b'];
const suggestions = endpoint();
const [oldFile, newFile] = ['old.txt', 'new.txt'].map((name) => new File([name], name));

// For each field: a value that it `shows`, and what the user's one `edit` makes of that.
const read = () => control().value;
const typed = (name, before, key) => ({
  node: { type: name },
  before,
  after: before + key,
  read,
  async edit() {
    control().focus();
    await press('End');
    await press(key);
  },
});
const picked = (name, before, after) => ({
  node: { type: name },
  before,
  after,
  read,
  edit: () => pick(control(), after),
});
const pressed = (key) => () => (control().focus(), press(key));
const checked = () => $$(':checked').map(({ value }) => value);

const FIELDS = {
  Input: typed('Input', 'a', 'b'),
  TextField: typed('TextField', 'a', 'b'),
  EmailField: typed('EmailField', 'a@example.or', 'g'),
  PasswordField: typed('PasswordField', 'a', 'b'),
  UrlField: typed('UrlField', 'https://example.org/', 'b'),
  SearchField: typed('SearchField', 'a', 'b'),
  TelField: typed('TelField', '01', '2'),
  NumberField: typed('NumberField', '1', '2'),
  TextAreaField: typed('TextAreaField', 'a', 'b'),
  RangeField: { ...picked('RangeField', '4', '5'), edit: pressed('ArrowRight') },
  DateField: picked('DateField', '2030-05-06', '2031-07-08'),
  TimeField: picked('TimeField', '10:15', '23:45'),
  DateTimeField: picked('DateTimeField', '2030-05-06T10:15', '2031-07-08T23:45'),
  MonthField: picked('MonthField', '2030-05', '2031-07'),
  WeekField: picked('WeekField', '2030-W05', '2031-W07'),
  ColorField: picked('ColorField', '#112233', '#445566'),
  FileField: {
    ...picked('FileField', oldFile, newFile),
    read: () => control().files[0],
    edit: () => pick(control(), [newFile]),
  },
  SelectField: { node: { type: 'SelectField', options }, before: 'a', after: 'b', read, edit: pressed('ArrowDown') },
  'CheckBoxField, as checkboxes': {
    node: { type: 'CheckBoxField', options },
    before: ['a'],
    after: ['a', 'b'],
    read: checked,
    edit: () => click($$('input')[1]),
  },
  'CheckBoxField, as radio buttons': {
    node: { type: 'CheckBoxField', controlType: 'radio', options },
    before: 'a',
    after: 'b',
    read: () => checked()[0],
    edit: pressed('ArrowDown'),
  },
  AutocompleteField: {
    node: { type: 'AutocompleteField', multiple: true, src: suggestions.url, minChars: 1, debounce: 0 },
    before: ['a'],
    after: ['a', 'b'],
    read: () => texts('.rj-autocomplete__tag > span'),
    async edit() {
      await type('input', 'b');
      await until(() => texts('[role=option]'), ['b']);
      await click('[role=option]');
    },
    // Its `change` is that of the text of a search.
    silent: true,
  },
};

before(() => suggestions.always({ body: [{ value: 'b', label: 'b' }] }));

for (const [name, { node: bare, before, after, read, edit, silent }] of Object.entries(FIELDS)) {
  const node = { ...bare, label: 'Label', dataLocation: '~~.v' };
  const wrong = { ...node, errors: [{ when: '~~.wrong', is: true, message: 'Wrong.' }] };

  describe(`Like every field, ${name}`, () => {
    afterEach(() => expect(errors).to.deep.equal([]));

    it('shows the data, stores an edit, and follows a write in the same control', async () => {
      const root = await mountField(node, { v: before });
      const first = control();
      expect(read()).to.deep.equal(before);
      await edit();
      await until(() => root.data, { v: after });
      await write(root, 'v', before);
      expect(read()).to.deep.equal(before);
      expect(control() === first).to.equal(true);
    });

    it('binds to its own key when it has no dataLocation, and to its row in a list', async () => {
      const root = await mount({
        renderView: [{ type: 'Switch', content: '~~.rows', singleOption: { load: 'row' } }],
        templates: { row: { v: bare } },
        data: { rows: [{ v: before }] },
      });
      await edit();
      await until(() => root.data, { rows: [{ v: after }] });
    });

    if (!silent)
      it('stores and then reacts, once, with conditions that see the old value', async () => {
        const log = { what: 'addData', on: 'change', path: '~~.log', value: '~~.v' };
        const actions = [{ ...log, when: '~~.earlier', contains: '~~.v' }, log];
        const root = await mountField({ ...bare, actions }, { v: before, earlier: [before] });
        await edit();
        control().blur();
        await until(() => root.data.log, [after, after]);
      });

    it('puts each set of attributes in its place, and attribute actions on its control', async () => {
      const root = await mountField(
        {
          ...node,
          attributes: { title: 'outer' },
          labelAttributes: { title: 'label' },
          inputAttributes: { title: '~~.title' },
          actions: [{ what: 'setAttributeValue', name: 'data-on', value: 'yes', when: '~~.title', is: 'b' }],
        },
        { title: 'a' },
      );
      const state = () => [control().title, control().dataset.on];
      expect($('div[title=outer] > label[title=label]').textContent).to.equal('Label');
      expect(state()).to.deep.equal(['a', undefined]);
      await write(root, 'title', 'b');
      expect(state()).to.deep.equal(['b', 'yes']);
    });

    it('stops its form while it is wrong and says why, accessibly', async () => {
      const root = await mountForm(wrong, { v: before, wrong: true });
      await expectAccessible(root);
      expect(message()).to.equal(undefined);
      $('form').requestSubmit();
      await until(message, 'Wrong.');
      expect(control().getAttribute('aria-describedby')).to.equal($('.rj-field-error').id);
      expect([control().ariaInvalid, timesSent(root)]).to.deep.equal(['true', 0]);
      await expectAccessible(root);
      await write(root, 'wrong', false);
      expect($$('.rj-field-error, [aria-invalid], [aria-describedby]')).to.have.length(0);
      $('form').requestSubmit();
      expect(timesSent(root)).to.equal(1);
    });

    it('does not stop its form while it is hidden', async () => {
      const actions = [{ what: 'visuallyHide', when: '~~.hidden', is: true }];
      const root = await mountForm({ ...wrong, inputAttributes: { required: true }, actions }, { wrong: true });
      await write(root, 'hidden', true);
      expect($('form').checkValidity()).to.equal(true);
      await write(root, 'hidden', false);
      expect($('form').checkValidity()).to.equal(false);
    });

    it('takes an edit back, in the data too, when its form is reset', async () => {
      const root = await mountForm(node, { v: before });
      await edit();
      await until(() => root.data.v, after);
      $('form').reset();
      await nextTask();
      await until(() => [root.data.v, read()], [before, before]);
    });
  });
}
