import { $$, expect, write } from '../../support/page.ts';
import { BOOLEAN, buttons, choose, control, expectRefusal, fill, INTEGER, listOf, messages } from './support.ts';
import { object, orNull, push, record, send, show, STRING, when } from './support.ts';

const DAYS = listOf({ enum: ['Sat', 'Sun'] }, { uniqueItems: true });
const starting = (schema, start) => ({ ...schema, default: start });

describe('the starting values of SchemaFields', () => {
  it('are the defaults, where there is no value', async () => {
    const properties = {
      a: starting(STRING, 'x'),
      b: starting(INTEGER, 0),
      c: starting(BOOLEAN, true),
      d: starting(orNull(STRING), 'x'),
      e: starting(STRING, 'x'),
      f: starting(listOf(STRING), ['x']),
      g: starting(orNull(STRING), null),
      h: starting(STRING, null),
    };
    await show(object(properties), { c: false, d: null, e: '' });
    expect(record()).to.deep.equal({ a: 'x', b: 0, c: false, d: null, e: '', f: ['x'], g: null });
  });

  it('are stored once, and are no change of the user’s', async () => {
    const root = await show(object({ soil: starting(STRING, 'clay'), name: STRING }));
    await fill('soil', '');
    await fill('name', 'Ivy');
    await write(root, '~~.schema', structuredClone(root.data.schema));
    expect(await send()).to.deep.equal({ name: 'Ivy' });
  });

  it('wait until their field appears', async () => {
    await show(
      object({ hens: BOOLEAN }, [], { if: when('hens', true), then: object({ count: starting(INTEGER, 3) }) }),
    );
    expect(record()).to.deep.equal({});
    await push(control('hens'));
    expect(record()).to.deep.equal({ hens: true, count: 3 });
  });

  it('are false and [] for a boolean and a list that are required', async () => {
    const properties = { a: BOOLEAN, b: listOf(STRING), c: DAYS, d: STRING, e: BOOLEAN, f: listOf(STRING), g: DAYS };
    await show(object(properties, ['a', 'b', 'c', 'd']));
    expect(record()).to.deep.equal({ a: false, b: [], c: [] });
  });

  it('are stored in a required object, and never in an absent optional one or in null', async () => {
    const shed = object({ roof: starting(STRING, 'felt'), lit: BOOLEAN, kind: { const: 'shed' } }, ['lit']);
    const schema = object(
      { must: shed, may: object({ shed }, ['shed']), none: orNull(shed), some: listOf(orNull(shed)) },
      ['must', 'none'],
    );
    await show(schema, { none: null, some: [null] });
    expect(await send()).to.deep.equal({ must: { roof: 'felt', lit: false, kind: 'shed' }, none: null, some: [null] });
  });

  it('make a record that is not there', async () => {
    await show(object({ soil: starting(STRING, 'clay') }), null);
    expect(record()).to.deep.equal({ soil: 'clay' });
  });

  it('are not stored for a required object or nullable, which are sent empty', async () => {
    await show(object({ shed: object({ roof: STRING }), note: orNull(STRING) }, ['shed', 'note']));
    expect([await send(), record()]).to.deep.equal([{ shed: {}, note: null }, {}]);
  });
});

describe('a field of SchemaFields that is emptied', () => {
  it('removes its key, or stores null if it is required and may be null', async () => {
    const properties = {
      a: STRING,
      b: INTEGER,
      c: orNull(STRING),
      d: orNull(STRING),
      e: { type: ['integer', 'null'] },
      f: STRING,
    };
    await show(object(properties, ['d', 'e', 'f']), { a: 'x', b: 1, c: 'x', d: 'x', e: 1, f: 'x' });
    for (const name of Object.keys(properties)) await fill(name, '');
    expect(record()).to.deep.equal({ d: null, e: null });
    await expectRefusal({ f: 'Fill in this field.' });
  });

  it('does the same as a select, and as checkboxes', async () => {
    const side = { enum: ['north', null] };
    await show(object({ a: side, b: side, c: DAYS, d: DAYS }, ['b', 'd']), {
      a: 'north',
      b: 'north',
      c: ['Sat'],
      d: ['Sat'],
    });
    await choose('a', '');
    await choose('b', '');
    for (const box of $$('input:checked')) await push(box);
    expect(await send()).to.deep.equal({ b: null, d: [] });
  });

  it('keeps an empty list as a Repeater, unless the schema refuses one', async () => {
    await show(object({ a: listOf(STRING), b: listOf(STRING, { minItems: 1 }) }), { a: ['x'], b: ['x'] });
    await push(buttons('Remove')[1]);
    await push(buttons('Remove')[0]);
    expect(await send()).to.deep.equal({ a: [] });
  });
});

describe('an optional object of SchemaFields', () => {
  const home = object({ street: STRING, town: STRING, flat: BOOLEAN, keys: listOf(STRING) }, [
    'street',
    'town',
    'flat',
    'keys',
  ]);

  it('asks for nothing until it is begun, and goes when it is emptied', async () => {
    await show(object({ home }));
    expect([$$('[required]'), await send()]).to.deep.equal([[], {}]);
    await fill('home[street]', 'Mill Lane');
    expect(record()).to.deep.equal({ home: { street: 'Mill Lane', flat: false, keys: [] } });
    await expectRefusal({ 'home[town]': 'Fill in this field.' });
    await fill('home[street]', '');
    expect([record(), messages(), await send()]).to.deep.equal([{}, {}, {}]);
  });

  it('becomes null if it is required and may be null', async () => {
    await show(object({ home: orNull(home) }, ['home']), { home: null });
    await push(control('home[flat]'));
    expect(record()).to.deep.equal({ home: { flat: true, keys: [] } });
    await push(control('home[flat]'));
    expect(await send()).to.deep.equal({ home: null });
  });

  it('is begun by a row, and goes with it', async () => {
    await show(object({ home: orNull(home), pair: object({ 0: listOf(STRING) }) }), { home: null });
    await push(buttons('Add')[1]);
    await push(buttons('Add')[0]);
    expect(record()).to.deep.equal({ home: { flat: false, keys: [''] }, pair: { 0: [''] } });
    await push(buttons('Remove')[1]);
    await push(buttons('Remove')[0]);
    expect(record()).to.deep.equal({});
  });

  it('takes the optional objects around it along, but none that holds data with no field', async () => {
    const outer = object({ inner: object({ name: STRING }) });
    await show(object({ a: outer, b: outer }), { a: { inner: { name: 'x' } }, b: { id: 4, inner: { name: 'x' } } });
    await fill('a[inner][name]', '');
    await fill('b[inner][name]', '');
    expect(record()).to.deep.equal({ b: { id: 4 } });
  });

  it('gets its defaults when it is begun, and can still be emptied', async () => {
    const post = object({ street: STRING, land: starting(STRING, 'IE'), signed: starting(BOOLEAN, true) }, ['street']);
    await show(object({ post }));
    await fill('post[street]', 'M');
    expect(record()).to.deep.equal({ post: { street: 'M', land: 'IE', signed: true } });
    await fill('post[street]', '');
    await fill('post[land]', '');
    await push(control('post[signed]'));
    expect(await send()).to.deep.equal({});
  });

  it('stays to say no to a default of yes', async () => {
    await show(object({ news: object({ weekly: starting(BOOLEAN, true) }) }), { news: {} });
    await push(control('news[weekly]'));
    expect(await send()).to.deep.equal({ news: { weekly: false } });
  });

  it('becomes null again as the item of a list', async () => {
    await show(object({ homes: listOf(orNull(home)) }), { homes: [null] });
    await fill('homes[0][street]', 'M');
    await fill('homes[0][street]', '');
    expect(await send()).to.deep.equal({ homes: [null] });
  });
});
