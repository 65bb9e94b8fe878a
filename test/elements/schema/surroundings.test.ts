import { endpoint } from '../../support/endpoint.ts';
import { $, $$, codes, expect, mount, texts, until, write } from '../../support/page.ts';
import { mountForm as mountPlainForm, timesSent } from '../fields/support.ts';
import { api, BOOLEAN, buttons, control, expectRefusal, fill, formErrors, INTEGER, listOf } from './support.ts';
import { messages, mountForm, names, object, push, record, SEND, send, settled, show, STRING } from './support.ts';

const PLOT = object({ name: STRING, home: object({ town: STRING }), beds: listOf(object({ rows: INTEGER })) });
const fieldsOf = (schema, more) => ({ type: 'SchemaFields', schema, ...more });

describe('the `fields` of SchemaFields', () => {
  it('lays properties over the field at each path', async () => {
    const fields = {
      name: { type: 'TextAreaField', inputAttributes: { rows: 7 } },
      home: { label: 'Lives in', attributes: { class: 'wide' } },
      'home.town': { label: { $expr: "'Town near ' + ~.near" } },
      beds: { newItem: { rows: 9 } },
      'beds.*.rows': { help: '~~.record.name' },
    };
    await show({ ...PLOT, required: ['name'] }, { home: { near: 'Ely' } }, { fields });
    await push(buttons('Add')[0]);
    await fill('name', 'Ivy');
    expect($('textarea')).to.include({ rows: 7, required: true });
    expect(texts('.wide legend, .wide label, .rj-field-help')).to.deep.equal(['Lives in', 'Town near Ely', 'Ivy']);
    expect(await send()).to.deep.equal({ name: 'Ivy', home: { near: 'Ely' }, beds: [{ rows: 9 }] });
  });

  it('can make radio buttons of a select', async () => {
    await show(
      object({ side: { enum: [1, 2] } }, ['side']),
      {},
      { fields: { side: { type: 'CheckBoxField', controlType: 'radio' } } },
    );
    await expectRefusal({ side: 'Choose one of the options.' });
    await push($$('[type=radio]')[1]);
    expect([await send(), codes()]).to.deep.equal([{ side: 2 }, []]);
  });

  it('can add `errors` and reactions', async () => {
    const name = {
      errors: [{ when: '~.name', is: 'root', message: 'Taken.' }],
      actions: [{ what: 'setData', on: 'input', path: '~~.typed', value: true }],
    };
    const root = await show(PLOT, {}, { fields: { name } });
    await fill('name', 'root');
    await expectRefusal({ name: 'Taken.' });
    expect(root.data.typed).to.equal(true);
  });

  it('can hide a field, whose value is then not sent', async () => {
    const hidden = { actions: [{ what: 'hide', when: '~~.record.name', is: 'Ivy' }] };
    await show(
      PLOT,
      { name: 'Ivy', home: { town: 'Ely' }, beds: [{ rows: 1 }] },
      { fields: { home: hidden, 'beds.*.rows': hidden } },
    );
    expect([names(), await send()]).to.deep.equal([['name'], { name: 'Ivy', beds: [{}] }]);
  });
});

describe('SchemaFields in a document', () => {
  it('waits for a schema from a server, and follows it', async () => {
    const server = endpoint();
    const source = { type: 'DataSource', src: server.url, path: '~~.schema' };
    const root = await mountForm([source, fieldsOf('~~.schema'), SEND], { record: { name: 'Ivy' } });
    expect(names()).to.deep.equal([]);
    await (await server.next()).reply({ body: JSON.stringify(PLOT), headers: { 'content-type': 'application/json' } });
    await until(names, ['name', 'home[town]']);
    const input = control('name');
    await write(root, '~~.schema', structuredClone(PLOT));
    expect(input.isConnected).to.equal(true);
    await write(root, '~~.schema', object({ age: INTEGER }, ['age']));
    await expectRefusal({ age: 'Fill in this field.' });
    await write(root, '~~.schema', undefined);
    expect([await send(), codes()]).to.deep.equal([{ name: 'Ivy' }, []]);
  });

  it('is bound to its `dataLocation`, beside fields written by hand', async () => {
    const byHand = { type: 'TextField', dataLocation: '~.note' };
    await mountForm([byHand, fieldsOf(object({ town: STRING }, ['town']), { dataLocation: '~.home' }), SEND], {});
    await fill('note', 'Hi');
    await expectRefusal({ 'home[town]': 'Fill in this field.' });
    await fill('home[town]', 'Ely');
    expect(await send()).to.deep.equal({ note: 'Hi', home: { town: 'Ely' } });
  });

  it('stops a plain form too, and is reset with it', async () => {
    const root = await mountPlainForm(
      fieldsOf(object({ a: STRING, b: STRING }, [], { maxProperties: 1 }), { dataLocation: '~~.record' }),
      { record: { a: 'x' } },
    );
    await fill($$('input')[1], 'y');
    await push('#send');
    expect([formErrors(), timesSent(root)]).to.deep.equal([['Give at most 1.'], 0]);
    await push('#undo');
    await until(() => [formErrors(), record()], [[], { a: 'x' }]);
    await push('#send');
    expect(timesSent(root)).to.equal(1);
  });

  it('needs no form, and stands in rows', async () => {
    const renderView = { type: 'Switch', content: '~~.plots', singleOption: { load: 'plot' } };
    const root = await mount({
      renderView,
      templates: { plot: fieldsOf('~~.schema') },
      data: { schema: object({ rows: INTEGER }), plots: [{}, {}] },
    });
    await fill($$('input')[1], '3');
    expect(root.data.plots).to.deep.equal([{}, { rows: 3 }]);
  });

  it('does not make its DataForm dirty with its starting values', async () => {
    const schema = object({ soil: { ...STRING, default: 'clay' }, dug: BOOLEAN }, ['dug']);
    const root = await mount({
      renderView: { type: 'DataForm', dataLocation: '~~.record', statusPath: '~~.state', content: fieldsOf(schema) },
    });
    expect([record(), root.data.state.dirty]).to.deep.equal([{ soil: 'clay', dug: false }, false]);
    await fill('soil', 'sand');
    expect(root.data.state.dirty).to.equal(true);
    await fill('soil', 'clay');
    expect(root.data.state.dirty).to.equal(false);
  });

  it('shows the messages of a server at its fields, until they are edited', async () => {
    await show(PLOT, { name: 'Ivy', beds: [{ rows: 1 }] });
    await send({
      status: 422,
      body: { errors: { name: ['Taken.'], 'beds.0.rows': ['Too few.'], lease: ['Expired.'] } },
    });
    expect([messages(), formErrors()]).to.deep.equal([{ name: 'Taken.', 'beds[0][rows]': 'Too few.' }, ['Expired.']]);
    await fill('name', 'Ash');
    expect(messages()).to.deep.equal({ 'beds[0][rows]': 'Too few.' });
  });

  it('finds the field of a key with a dot or a bracket in it, however the server spells the path', async () => {
    await show(object({ 'log.level': STRING, 'ids[]': STRING, 'a.b': STRING, a: object({ b: STRING }) }));
    await send({ status: 422, body: { errors: { 'log.level': ['Unknown.'], 'ids[]': ['Few.'] } } });
    expect([messages(), formErrors()]).to.deep.equal([{ 'log.level': 'Unknown.', 'ids[]': 'Few.' }, []]);
    await send({ status: 422, body: { errors: [{ pointer: '/a.b', detail: 'Flat.' }] } });
    expect(messages()).to.deep.equal({ 'a.b': 'Flat.' });
    await send({ status: 422, body: { errors: [{ pointer: '/a/b', detail: 'Nested.' }] } });
    expect(messages()).to.deep.equal({ 'a[b]': 'Nested.' });
  });

  it('takes a theme', async () => {
    await show(object({ name: STRING, side: { enum: ['n'] }, dug: BOOLEAN }, ['name']), {}, { theme: 'bootstrap' });
    await push('#send');
    await until(
      () => $$('input, select').map(({ className }) => className),
      ['form-control is-invalid', 'form-select', 'form-check-input'],
    );
  });

  it('takes `typeDefaults`, which leave the schema alone', async () => {
    const typeDefaults = {
      Input: { inputAttributes: { class: 'any' } },
      NumberField: { inputAttributes: { class: 'n' } },
      fieldset: { attributes: { class: 'group' } },
      object: { required: ['name'] },
    };
    await mountForm([fieldsOf(PLOT), SEND], { record: { beds: [{}] } }, { typeDefaults });
    expect([$$('.any').length, $$('.n').length, $$('fieldset.group').length]).to.deep.equal([3, 1, 3]);
    expect(await send()).to.deep.equal({ beds: [{}] });
  });
});

describe('SchemaFields in Steps', () => {
  const steps = [
    {
      title: 'Who',
      content: fieldsOf(object({ name: STRING, tags: listOf(STRING, { minItems: 1 }) }, ['name', 'tags'])),
    },
    { title: 'Hens', actions: [{ what: 'hide', when: '~.name', is: 'Fox' }], content: fieldsOf('~~.hens') },
    { title: 'Last', content: fieldsOf(object({ note: STRING })) },
  ];
  const open = (given) =>
    mountForm({ type: 'Steps', steps }, { record: given, hens: object({ hens: INTEGER }, ['hens']) });
  const step = () => $('[aria-current=step]').textContent;

  it('holds Next back for its own step alone', async () => {
    await open({});
    await push(buttons('Next')[0]);
    expect([step(), messages()]).to.deep.equal(['Who', { name: 'Fill in this field.' }]);
    await fill('name', 'Ivy');
    await push(buttons('Next')[0]);
    expect([step(), formErrors()]).to.deep.equal(['Who', ['tags: Give at least 1.']]);
    await push(buttons('Add')[0]);
    await push(buttons('Next')[0]);
    expect([step(), messages(), formErrors()]).to.deep.equal(['Hens', {}, []]);
  });

  it('has its step opened by a submit that it stops', async () => {
    const root = await open({ name: 'Fox', tags: ['a'] });
    await push(buttons('Next')[0]);
    await write(root, '~~.record.tags', []);
    await push(buttons('Submit')[0]);
    expect([step(), formErrors()]).to.deep.equal(['Who', ['tags: Give at least 1.']]);
  });

  it('neither checks nor sends a step that is skipped', async () => {
    await open({ name: 'Fox', tags: ['a'], hens: 'many', id: 4 });
    await push(buttons('Next')[0]);
    await push(buttons('Submit')[0]);
    await settled();
    expect((await api.next()).json).to.deep.equal({ name: 'Fox', tags: ['a'], id: 4 });
  });
});
