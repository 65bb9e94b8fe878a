import { expectAccessible } from '../../support/axe.ts';
import { $, $$, codes, expect, press, texts, type } from '../../support/page.ts';
import { BOOLEAN, buttons, choose, control, enter, expectRefusal, fill, INTEGER, listOf } from './support.ts';
import { mapOf, names, object, options, orNull, push, record, send, settled, show, STRING } from './support.ts';

const format = (name) => ({ type: 'string', format: name });
const labels = () => texts('label');

describe('SchemaFields, for one value', () => {
  it('makes the control for each type and format', async () => {
    const formats = ['email', 'uri', 'date', 'time', 'date-time', 'password', 'uuid', 'constructor'];
    const strings = Object.fromEntries(formats.map((name) => [name, format(name)]));
    await show(object({ ...strings, plain: STRING, n: { type: 'number' }, i: INTEGER, b: BOOLEAN }));
    expect(
      $$('input')
        .map(({ type }) => type)
        .join(' '),
    ).to.equal('email url date time datetime-local password text text text number number checkbox');
    expect([record(), codes()]).to.deep.equal([{}, []]);
  });

  it('stores the type of the schema', async () => {
    await show(object({ code: STRING, depth: { type: 'number' }, rows: INTEGER, dug: BOOLEAN }));
    await fill('code', '007');
    await fill('depth', '-0.25');
    await fill('rows', '0');
    await push(control('dug'));
    expect(await send()).to.deep.equal({ code: '007', depth: -0.25, rows: 0, dug: true });
    await push(control('dug'));
    expect(record().dug).to.equal(false);
  });

  it('stores a date-time as an instant in UTC, and a time with seconds', async () => {
    await show(object({ at: format('date-time'), opens: format('time'), day: format('date') }));
    await enter('at', '2031-07-04T09:30');
    await enter('opens', '08:15');
    await enter('day', '2031-07-04');
    const at = new Date(2031, 6, 4, 9, 30).toISOString().replace('.000', '');
    expect(await send()).to.deep.equal({ at, opens: '08:15:00', day: '2031-07-04' });
  });

  it('shows times that have a zone or a fraction, and sends them as they came', async () => {
    const given = { at: '2031-07-04T09:30:12.345678+05:30', opens: '08:15:07.123456', shuts: '17:00:00Z' };
    await show(
      object({ at: format('date-time'), opens: format('time'), shuts: format('time') }, Object.keys(given)),
      given,
    );
    expect(+new Date(control('at').value)).to.equal(+new Date('2031-07-04T04:00:12Z'));
    expect(control('shuts').value).to.match(/^17:00/);
    expect(await send()).to.deep.equal(given);
  });

  it('takes a whole number above a minimum that is none', async () => {
    await show(object({ rows: { type: 'integer', minimum: 0.5 } }), { rows: 1 });
    control('rows').focus();
    await press('ArrowUp');
    expect(await send()).to.deep.equal({ rows: 2 });
  });

  it('leaves a number that is half typed as it is', async () => {
    await show(
      object({ low: { type: 'number', default: 3 }, high: { type: 'number' } }),
      {},
      { fields: { high: { type: 'TextField' } } },
    );
    await fill('low', '-1.50');
    await fill('high', '-.5');
    expect([control('low').value, control('high').value]).to.deep.equal(['-1.50', '-.5']);
    expect(record()).to.deep.equal({ low: -1.5, high: -0.5 });
  });

  it('makes a select of an enum, whose values keep their types', async () => {
    const values = ['oak', 2, '2.0', false, 'true', 'null', '', { deep: [1] }];
    await show(object({ pick: { enum: values } }, ['pick']));
    expect([control('pick').selectedIndex, record()]).to.deep.equal([0, {}]);
    control('pick').focus();
    for (const value of values) {
      await press('ArrowDown');
      await settled();
      expect([record(), control('pick').validity.valid]).to.deep.equal([{ pick: value }, true]);
    }
  });

  for (const keyword of ['oneOf', 'anyOf']) {
    it(`makes a select of the consts in ${keyword}, by their titles`, async () => {
      await show(object({ size: { [keyword]: [{ const: 1, title: 'Half plot' }, { const: 2 }] } }));
      expect(options('size')).to.deep.equal(['', 'Half plot', '2']);
      await choose('size', 'Half plot');
      expect(record()).to.deep.equal({ size: 1 });
      await choose('size', '');
      expect(record()).to.deep.equal({});
    });
  }

  it('makes checkboxes of a list of choices that are unique, and else a Repeater', async () => {
    const days = {
      oneOf: [
        { const: 6, title: 'Sat' },
        { const: 7, title: 'Sun' },
      ],
    };
    await show(object({ days: listOf(days, { uniqueItems: true }), rota: listOf(days) }), { rota: [7, 7] });
    expect(names()).to.deep.equal(['days[]', 'days[]', 'rota[0]', 'rota[1]']);
    await push($$('[type=checkbox]')[1]);
    expect(await send()).to.deep.equal({ days: [7], rota: [7, 7] });
  });

  it('stores a lone const, and has no field for it', async () => {
    await show(object({ version: { const: 3 }, name: STRING }, ['version']));
    expect([names(), labels(), await send()]).to.deep.equal([['name'], ['name'], { version: 3 }]);
  });

  it('makes one field of several scalar types, of the first', async () => {
    const schema = object({ rent: { anyOf: [{ type: 'number' }, STRING] }, code: { type: ['string', 'integer'] } });
    await show(schema, { rent: '12.50', code: 7 });
    expect($$('input').map(({ type, value }) => [type, value])).to.deep.equal([
      ['number', '12.50'],
      ['text', '7'],
    ]);
    expect(await send()).to.deep.equal({ rent: '12.50', code: 7 });
    await fill('rent', '13');
    await fill('code', '8');
    expect(record()).to.deep.equal({ rent: 13, code: '8' });
  });

  it('takes the label from the title or the key, and the help from the description', async () => {
    await show(object({ plot_no: STRING, who: { ...STRING, title: 'Holder', description: 'As on the lease.' } }));
    expect($$('input').map(({ labels }) => labels[0].textContent)).to.deep.equal(['plot_no', 'Holder']);
    expect(document.getElementById(control('who').getAttribute('aria-describedby')).textContent).to.equal(
      'As on the lease.',
    );
    expect(control('plot_no').hasAttribute('aria-describedby')).to.equal(false);
  });

  it('lets nobody change what is read-only, and sends it', async () => {
    const locked = (schema) => ({ ...schema, readOnly: true });
    const given = { id: 'p7', paid: true, side: 'north', keys: ['gate'] };
    await show(
      object({
        id: locked(STRING),
        paid: locked(BOOLEAN),
        side: locked({ enum: ['north', 'south'] }),
        keys: locked(listOf(STRING)),
      }),
      given,
    );
    await type(control('id'), 'x');
    expect(control('id').readOnly).to.equal(true);
    expect($$('rj-schema-fields :is(input, select, button):enabled')).to.deep.equal([control('id')]);
    expect(await send()).to.deep.equal(given);
  });
});

describe('SchemaFields, for values that hold others', () => {
  it('puts an inner object in a fieldset, and the top one in none', async () => {
    await show(
      object({ name: STRING, shed: object({ width: INTEGER }, [], { title: 'Shed', description: 'If any.' }) }, [], {
        title: 'Plot',
      }),
    );
    expect([texts('fieldset > legend'), $('fieldset').elements[0].name]).to.deep.equal([['Shed'], 'shed[width]']);
    expect(document.getElementById($('fieldset').getAttribute('aria-describedby')).textContent).to.equal('If any.');
  });

  it('makes a field for each position of a tuple, in either draft', async () => {
    const positions = [INTEGER, { ...STRING, title: 'Row' }];
    await show(object({ now: { type: 'array', prefixItems: positions, minItems: 2 }, old: listOf(positions) }));
    expect([labels(), buttons('Add')]).to.deep.equal([['now 1', 'Row', 'old 1', 'Row'], []]);
    await fill('now[1]', 'C');
    await expectRefusal({ 'now[0]': 'Fill in this field.' });
    await fill('now[0]', '4');
    await fill('old[0]', '5');
    expect(await send()).to.deep.equal({ now: [4, 'C'], old: [5] });
    await fill('old[0]', '');
    expect(record()).to.deep.equal({ now: [4, 'C'] });
  });

  it('makes a Repeater of a list, within its limits', async () => {
    const bed = object({ crop: STRING, rows: { ...INTEGER, default: 2 } });
    await show(object({ beds: listOf(bed, { minItems: 1, maxItems: 2 }) }, ['beds']));
    await push(buttons('Add')[0]);
    expect([document.activeElement.name, buttons('Remove')[0].disabled]).to.deep.equal(['beds[0][crop]', true]);
    await fill('beds[0][rows]', '');
    await push(buttons('Add')[0]);
    await fill('beds[1][crop]', 'Leek');
    await push(buttons('Move up')[1]);
    expect([buttons('Add')[0].disabled, control('beds[0][crop]').value]).to.deep.equal([true, 'Leek']);
    expect(await send()).to.deep.equal({ beds: [{ crop: 'Leek', rows: 2 }, {}] });
  });

  it('keeps the row of a scalar that is emptied', async () => {
    await show(object({ tags: listOf(STRING), grid: listOf(listOf(INTEGER)) }), { tags: ['a', 'b'], grid: [[1, 2]] });
    await fill('tags[0]', '');
    await fill('grid[0][0]', '');
    expect(record()).to.deep.equal({ tags: ['', 'b'], grid: [[null, 2]] });
    await expectRefusal({ 'grid[0][0]': 'Fill in this field.' });
  });

  it('shows a list or a scalar that is the whole value', async () => {
    const root = await show(listOf(INTEGER), [4]);
    await fill($('input'), '5');
    expect(await send()).to.deep.equal([5]);
    root.data = { schema: { ...STRING, title: 'Motto' }, record: 'Dig' };
    await settled();
    await type($('input'), '!');
    expect([labels(), record()]).to.deep.equal([['Motto'], 'Dig!']);
  });

  it('passes an audit of accessibility, with its messages', async () => {
    const schema = object(
      {
        name: { ...STRING, description: 'In full.' },
        paid: BOOLEAN,
        side: { enum: ['n'] },
        days: listOf({ enum: ['Sat'] }, { uniqueItems: true }),
        tags: listOf(STRING, { minItems: 2 }),
        crops: mapOf(INTEGER),
        at: listOf([INTEGER]),
      },
      ['name'],
    );
    const root = await show(schema, { tags: ['a'], crops: { kale: 1 } });
    await expectRefusal({ name: 'Fill in this field.' }, ['tags: Give at least 2.']);
    await expectAccessible(root);
  });
});

describe('SchemaFields, for a map', () => {
  const key = (row) => $$('.rj-repeater-row')[row].querySelectorAll('input')[0];
  const value = (row) => $$('.rj-repeater-row')[row].querySelectorAll('input')[1];

  it('has rows of a key and a value', async () => {
    await show(object({ crops: mapOf(INTEGER) }), { crops: { kale: 1, leek: 2 } });
    expect(labels()).to.deep.equal(['Key', 'Value', 'Key', 'Value']);
    await push(buttons('Remove')[0]);
    await push(buttons('Add')[0]);
    await fill(key(1), '10');
    await press('Tab');
    await type(document.activeElement, '3');
    expect(await send()).to.deep.equal({ crops: { leek: 2, 10: 3 } });
    expect([key(0).value, key(1).value]).to.deep.equal(['leek', '10']);
  });

  it('loses no value while a key is typed through a blank and through another key', async () => {
    await show(object({ crops: mapOf(INTEGER) }), { crops: { pea: 1, leek: 2 } });
    const [input, other] = [key(1), value(1)];
    await fill(input, 'pear');
    expect([document.activeElement === input, value(1).value, other.value]).to.deep.equal([true, '2', '2']);
    expect(await send()).to.deep.equal({ crops: { pea: 1, pear: 2 } });
  });

  it('keeps a value that is typed before its key, and is not sent until it has one of its own', async () => {
    await show(object({ crops: mapOf(INTEGER) }), { crops: { pea: 1 } });
    await push(buttons('Add')[0]);
    await fill(value(1), '7');
    for (const [text, message] of [
      ['', 'Fill in this field.'],
      ['pea', 'No two may be the same.'],
      ['__proto__', '“__proto__” is not allowed here.'],
    ]) {
      await fill(key(1), text);
      await push('#send');
      expect(texts('.rj-field-error')).to.deep.equal([message]);
    }
    await fill(key(1), 'a.b');
    expect(await send()).to.deep.equal({ crops: { pea: 1, 'a.b': 7 } });
  });

  it('does not mind a row that is left blank', async () => {
    await show(object({ crops: mapOf({ ...STRING, minLength: 2 }) }, ['crops']));
    await push(buttons('Add')[0]);
    await fill(value(0), 'x');
    await fill(value(0), '');
    expect(await send()).to.deep.equal({ crops: {} });
  });

  it('follows the data, and goes with its last row unless it is required', async () => {
    const root = await show(object({ may: mapOf(STRING), must: mapOf(STRING) }, ['must']), { must: { b: '' } });
    root.setData('~~.record.may', { a: 'x' });
    await settled();
    expect([key(0).value, value(0).value]).to.deep.equal(['a', 'x']);
    await push(buttons('Remove')[1]);
    await push(buttons('Remove')[0]);
    expect(record()).to.deep.equal({ must: {} });
  });

  it('shows objects as its values, and takes the empty list that PHP sends for one', async () => {
    await show(object({ beds: mapOf(orNull(object({ rows: INTEGER }))), none: mapOf(STRING) }), {
      beds: { a: { rows: 1 } },
      none: [],
    });
    await fill('beds[a][rows]', '2');
    expect(await send()).to.deep.equal({ beds: { a: { rows: 2 } }, none: {} });
  });
});
