import { html } from '../../../elements/index.ts';
import { endpoint } from '../../support/endpoint.ts';
import { $, $$, click, codes, expect, mount, press, texts, type, until, write } from '../../support/page.ts';
import { mountField, mountForm, nextTask, outline, pick } from './support.ts';

describe('Input', () => {
  it('has a wrapper when it has a label, unless forceWrapper decides', async () => {
    await mount(`
renderView:
  - { type: Input, label: A }
  - { type: Input }
  - { type: Input, forceWrapper: true }
  - { type: Input, label: A, forceWrapper: false }`);
    expect($$('rj-input').map(outline)).to.deep.equal(['div(label input)', 'input', 'div(input)', 'label input']);
    expect($$('label').map(({ control }) => control.id)).to.deep.equal([$$('input')[0].id, $$('input')[3].id]);
    expect($('input').getAttributeNames()).to.have.members(['type', 'id']);
    expect($('input').id).to.match(/^input-\w{1,7}$/);
  });

  it('gives its attributes to the control when there is no wrapper, over inputAttributes', async () => {
    const inputAttributes = { id: 'mine', title: 'inner', placeholder: 'wins' };
    await mountField({ type: 'Input', placeholder: 'loses', inputAttributes, attributes: { title: 'outer' } });
    expect($('input')).to.include({ id: 'mine', title: 'outer', placeholder: 'wins' });
  });

  it('takes a view for its label, and leaves a control in that label alone', async () => {
    const root = await mountField(
      { type: 'Input', label: [{ type: 'b', content: '~~.word' }, { type: 'input' }] },
      { word: 'Hi' },
    );
    await type('label input', 'x');
    expect([texts('label b'), root.data]).to.deep.equal([['Hi'], { word: 'Hi' }]);
  });

  it('shows a default without storing it, but stores that of a field with no dataLocation', async () => {
    const root = await mount(`
renderView:
  shown: { type: Input, dataLocation: ~~.a, defaultFieldValue: one }
  stored: { type: Input, defaultFieldValue: two }`);
    expect([$$('input').map(({ value }) => value), root.data]).to.deep.equal([['one', 'two'], { stored: 'two' }]);
    $('input').focus();
    $('input').select();
    await press('Backspace');
    expect([$('input').value, root.data.a]).to.deep.equal(['', '']);
  });

  it('shows 0 and false, and nothing for an object', async () => {
    const root = await mountField({ type: 'Input' }, { v: 0 });
    const seen = [$('input').value];
    for (const value of [false, { a: 1 }, null]) {
      await write(root, 'v', value);
      seen.push($('input').value);
    }
    expect(seen).to.deep.equal(['0', 'false', '', '']);
  });

  it('stores a reference that is typed as the text that it is', async () => {
    const actions = [{ what: 'setData', on: 'change', path: '~~.copy', value: '<reactive-json:event-new-value>' }];
    const root = await mountField({ type: 'Input', actions }, { pin: 7 });
    await type('input', '~~.pin');
    expect(root.data).to.deep.equal({ pin: 7, v: '~~.pin', copy: '~~.pin' });
  });

  it('reports a place that cannot be written to', async () => {
    await mountField({ type: 'Input', dataLocation: '~>nowhere.a' });
    await type('input', 'x');
    await until(codes, ['bad-path']);
  });

  it('hears focus and blur of its control', async () => {
    const actions = ['focus', 'blur'].map((on) => ({ what: 'addData', on, path: '~~.log', value: on }));
    const root = await mountField({ type: 'Input', label: 'A', actions });
    await click('label');
    $('input').blur();
    expect(root.data.log).to.deep.equal(['focus', 'blur']);
  });

  it('keeps a value that was written after the edits when its form is reset', async () => {
    const root = await mountForm({ type: 'Input', dataLocation: '~~.v' }, { v: 'a' });
    await type('input', 'b');
    await write(root, 'v', 'loaded');
    await click('#undo');
    await nextTask();
    await until(() => [root.data.v, $('input').value], ['loaded', 'loaded']);
  });
});

describe('What is being typed', () => {
  for (const name of ['TextField', 'TextAreaField']) {
    const control = () => $('input, textarea');

    it(`keeps its caret in a ${name} while the label, the attributes and all the data change`, async () => {
      const root = await mountField(
        { type: name, label: '~~.n', inputAttributes: { title: '~~.n' } },
        { v: 'ad', n: 0 },
      );
      root.addEventListener('rj-change', () => (root.data = { ...structuredClone(root.data), n: root.data.n + 1 }));
      control().focus();
      control().setSelectionRange(1, 1);
      await type(control(), 'bc');
      expect([root.data, control().selectionStart]).to.deep.equal([{ v: 'abcd', n: 2 }, 3]);
    });

    it(`keeps its caret in a ${name} whose own reaction rewrites the text`, async () => {
      const actions = [{ what: 'setData', on: 'change', path: '~~.v', value: { $expr: 'upper(~~.v)' } }];
      const root = await mountField({ type: name, actions }, { v: 'AD' });
      control().focus();
      control().setSelectionRange(1, 1);
      await type(control(), 'bc');
      expect([root.data.v, control().value, control().selectionStart]).to.deep.equal(['ABCD', 'ABCD', 3]);
    });

    it(`is left alone in a ${name} during a composition`, async () => {
      const root = await mountField({ type: name }, { v: '' });
      const send = (type) => control().dispatchEvent(new CompositionEvent(type, { bubbles: true }));
      send('compositionstart');
      await type(control(), 'ka');
      await write(root, 'v', 'from outside');
      expect(control().value).to.equal('ka');
      send('compositionend');
      await until(() => control().value, 'from outside');
    });
  }

  it('may pass through text that is no number yet', async () => {
    const root = await mountField({ type: 'NumberField', inputAttributes: { step: 'any' } }, { v: null });
    await type('input', '-1.05e2');
    expect(root.data.v).to.equal('-1.05e2');
  });

  it('stays as it is when the host turns it into a number', async () => {
    const root = await mountField({ type: 'NumberField', inputAttributes: { step: 'any' } });
    root.addEventListener('rj-change', () => (root.data = { v: Number(root.data.v) }));
    await type('input', '1.05');
    expect([root.data.v, $('input').value]).to.deep.equal([1.05, '1.05']);
  });
});

describe('The wrappers of Input', () => {
  const types = () => $$('input').map((input) => input.getAttribute('type'));

  it('keep their type, though TextField follows inputType', async () => {
    const root = await mount(`
renderView:
  - { type: EmailField, inputType: url, inputAttributes: { type: url } }
  - { type: DateTimeField }
  - { type: TextField, inputType: ~~.kind }
data: { kind: password }`);
    expect(types()).to.deep.equal(['email', 'datetime-local', 'password']);
    await write(root, 'kind', 'text');
    expect(types()[2]).to.equal('text');
  });

  it("are built on a plugin's Input, and can be replaced one by one", async () => {
    const renderView = ['EmailField', 'TelField'].map((type) => ({ type }));
    const Mine = ({ props }) => html`<p>${props.inputType ?? 'mine'}</p>`;
    const root = await mount({ renderView }, { plugins: { element: { Input: Mine } } });
    expect([texts('p'), types()]).to.deep.equal([['email', 'tel'], []]);
    root.plugins = { element: { EmailField: Mine } };
    await until(() => [texts('p'), types()], [['mine'], ['tel']]);
  });

  it('include HiddenField, which joins its form and never stops it', async () => {
    const errors = [{ message: 'Always.' }];
    await mountForm({ type: 'HiddenField', dataLocation: '~~.v', inputAttributes: { name: 'id' }, errors }, { v: 7 });
    expect([new FormData($('form')).get('id'), $('form').checkValidity()]).to.deep.equal(['7', true]);
  });
});

describe('storageFormat', () => {
  for (const [type, storageFormat, data, shown, entered, stored] of [
    ['DateField', undefined, '2030-05-06', '2030-05-06', '2031-01-02', '2031-01-02'],
    ['DateField', 'date', '2030-05-06T23:30:00Z', '2030-05-06', '2031-01-02', '2031-01-02'],
    ['DateField', 'datetime', '2030-05-06 10:15:00', '2030-05-06', '2031-01-02', '2031-01-02T00:00:00'],
    ['DateField', 'datetime', 20300506, '', '2031-01-02', '2031-01-02T00:00:00'],
    ['DateField', 'datetime', '2030-05-06', '2030-05-06', '', ''],
    ['DateTimeField', 'date', '2030-05-06', '2030-05-06T00:00', '2031-01-02T08:30', '2031-01-02'],
    ['DateTimeField', 'datetime', '2030-05-06 10:15:59', '2030-05-06T10:15', '2031-01-02T08:30', '2031-01-02T08:30:00'],
  ]) {
    it(`${storageFormat ?? 'left out'} on a ${type} shows ${data} as "${shown}" and stores "${stored}"`, async () => {
      const root = await mountField({ type, storageFormat }, { v: data });
      expect([$('input').value, root.data.v]).to.deep.equal([shown, data]);
      pick($('input'), entered);
      await root.updateComplete;
      expect([$('input').value, root.data.v]).to.deep.equal([entered, stored]);
    });
  }
});

describe('FileField', () => {
  const files = ['one', 'two'].map((word) => new File([`text of ${word}`], `${word}.txt`));

  it('stores a list when it is multiple, and is emptied with the data', async () => {
    const root = await mountField({ type: 'FileField', label: '~~.v.1.name', inputAttributes: { multiple: true } });
    pick($('input'), files);
    await until(() => texts('label'), ['two.txt']);
    await write(root, 'v', undefined);
    expect($('input').files).to.have.length(0);
  });

  it('has its file sent as multipart', async () => {
    const api = endpoint();
    const actions = [{ what: 'submitData', on: 'change', url: api.url, data: { upload: '~~.v' } }];
    await mountField({ type: 'FileField', actions });
    pick($('input'), [files[0]]);
    const request = await api.next();
    await request.reply({ status: 204 });
    expect(request.headers['content-type']).to.match(/^multipart\/form-data/);
    expect(request.text).to.include('filename="one.txt"').and.include('text of one');
  });
});

describe('TextAreaField', () => {
  it('has three rows unless told otherwise, and stores line breaks', async () => {
    const root = await mountField(
      { type: 'TextAreaField', rows: '~~.rows', placeholder: '~~.hint' },
      { hint: 'Notes' },
    );
    expect($('textarea')).to.include({ rows: 3, placeholder: 'Notes' });
    await type('textarea', 'a');
    await press('Enter');
    await write(root, 'rows', 8);
    expect([$('textarea').rows, root.data.v]).to.deep.equal([8, 'a\n']);
  });
});

describe('A form of 500 fields', () => {
  it('touches only the field that is typed in', async () => {
    const errors = (index) => [{ when: `~~.f${index}`, is: 'x', message: 'No x.' }];
    const field = (_, index) => ({
      type: 'TextField',
      label: 'A',
      dataLocation: `~~.f${index}`,
      errors: errors(index),
    });
    await mountForm(Array.from({ length: 500 }, field));
    const rendered = new Set();
    $$('rj-input').forEach((each, index) => {
      const showData = each.showData.bind(each);
      each.showData = () => (rendered.add(index), showData());
    });
    await type($$('input')[250], 'x');
    expect([[...rendered], $$('input:invalid').length]).to.deep.equal([[250], 1]);
  });
});
