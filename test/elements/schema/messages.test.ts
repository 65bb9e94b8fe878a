import { $, codes, expect, press, until } from '../../support/page.ts';
import { control, expectRefusal, fill, formErrors, INTEGER, listOf, mapOf, messages, object } from './support.ts';
import { orNull, record, send, show, STRING } from './support.ts';

const text = (more) => ({ ...STRING, ...more });
const number = (more) => ({ type: 'number', ...more });

describe('the messages of SchemaFields', () => {
  const AT_FIELDS = [
    [text({ minLength: 3 }), '🌱🌱', 'Use 3 or more characters.'],
    [text({ maxLength: 1 }), 'ab', 'Use 1 or fewer characters.'],
    [text({ pattern: '\\d' }), 'ab', 'This is not in the form that is asked for.'],
    [text({ format: 'uuid' }), 'ab', 'This is not in the form that is asked for.'],
    [text({ format: 'email' }), 'a..b@example.com', 'Enter an email address, such as name@example.com.'],
    [text({ format: 'uri' }), 'example.com', 'Enter a whole address, such as https://example.com.'],
    [text({ format: 'date' }), '2031-02-30', 'Enter a date.'],
    [text({ format: 'time' }), '25:00:00', 'Enter a time of day.'],
    [text({ format: 'date-time' }), '2031-02-03', 'Enter a date and a time.'],
    [text({ not: { const: 'root' } }), 'root', 'This value is not valid.'],
    [orNull(text({ minLength: 3 })), 'a', 'Use 3 or more characters.'],
    [number({ minimum: 1 }), 0, 'Enter 1 or more.'],
    [number({ maximum: 1 }), 2, 'Enter 1 or less.'],
    [number({ exclusiveMinimum: 1 }), 1, 'Enter more than 1.'],
    [number({ exclusiveMaximum: 1 }), 1, 'Enter less than 1.'],
    [number({ multipleOf: 0.1 }), 0.35, 'Enter a multiple of 0.1.'],
    [number(), 'many', 'Enter a number.'],
    [INTEGER, 1.5, 'Enter a whole number.'],
    [{ enum: ['a'] }, 'b', 'Choose one of the options.'],
    [{ oneOf: [{ const: 1 }, { const: 2 }] }, 3, 'Choose one of the options.'],
  ];

  it('say in plain words what is wrong, at the field', async () => {
    const column = (index) => Object.fromEntries(AT_FIELDS.map((row, at) => [`f${at}`, row[index]]));
    await show(object(column(0)), column(1));
    expect(messages()).to.deep.equal({});
    await expectRefusal(column(2));
    expect([document.activeElement.name, record()]).to.deep.equal(['f0', column(1)]);
  });

  it('appear when a field is left, and go as it is mended', async () => {
    await show(object({ name: text({ minLength: 3 }) }));
    await fill('name', 'I');
    expect(messages()).to.deep.equal({});
    await press('Tab');
    await until(messages, { name: 'Use 3 or more characters.' });
    await fill('name', 'Ivy');
    expect(messages()).to.deep.equal({});
  });

  it('count the checkboxes at their field', async () => {
    await show(object({ days: listOf({ enum: ['Sat', 'Sun'] }, { uniqueItems: true, minItems: 1 }) }, ['days']));
    await expectRefusal({ 'days[]': 'Give at least 1.' });
  });

  const FOR_THE_FORM = {
    'a list': [
      object({ tags: listOf(STRING, { title: 'Tags', uniqueItems: true }) }),
      { tags: ['a', 'a'] },
      'Tags: No two may be the same.',
    ],
    'a key of a map': [
      object({ crops: mapOf(INTEGER, { propertyNames: { maxLength: 3 } }) }),
      { crops: { kale: 1 } },
      'crops: “kale” is not allowed here.',
    ],
    'a key too many': [
      object({ a: STRING }, [], { additionalProperties: false }),
      { id: 1 },
      '“id” is not allowed here.',
    ],
    'a const': [
      object({ rows: listOf(object({ v: { const: 2 } })) }),
      { rows: [{ v: 1 }] },
      'rows › 1 › v: This must be 2.',
    ],
    'a required key with no schema': [object({ a: STRING }, ['token']), {}, 'token: Fill in this field.'],
    'a read-only value': [
      object({ id: text({ readOnly: true, minLength: 2 }) }),
      { id: 'a' },
      'id: Use 2 or more characters.',
    ],
    'the record as a whole': [
      object({ a: STRING, b: STRING }, [], { anyOf: [{ required: ['a'] }, { required: ['b'] }] }),
      {},
      'This value is not valid.',
    ],
  };
  for (const [name, [schema, given, message]] of Object.entries(FOR_THE_FORM)) {
    it(`stand in the form's alert, which gets the focus, for ${name}`, async () => {
      await show(schema, given);
      await expectRefusal({}, [message]);
      await until(() => document.activeElement === $('.rj-form-error[role=alert]'));
      expect(codes()).to.deep.equal([]);
    });
  }

  it('leave that alert as soon as the value is right', async () => {
    await show(object({ a: STRING, b: STRING }, [], { minProperties: 1 }));
    await expectRefusal({}, ['Give at least 1.']);
    await fill('b', 'x');
    expect([formErrors(), await send()]).to.deep.equal([[], { b: 'x' }]);
  });

  it('stop a number that the browser cannot read, though its key is gone', async () => {
    await show(object({ rows: INTEGER }));
    await fill('rows', '1e');
    expect($('form').checkValidity()).to.equal(false);
  });

  it('are translated under their keys', async () => {
    const translations = {
      en: {
        'rj.required': 'Needed.',
        'rj.minLength': '{minLength} at least.',
        'rj.minItems': '{min} rows.',
        'rj.about': '{message} ({name})',
      },
    };
    await show(
      object({ a: STRING, b: text({ minLength: 2 }), c: listOf(STRING, { minItems: 3 }) }, ['a', 'c']),
      { b: 'x' },
      { translations },
    );
    await expectRefusal({ a: 'Needed.', b: '2 at least.' }, ['3 rows. (c)']);
  });
});

describe('the pattern of a schema', () => {
  it('may match any part of the text, and is no attribute', async () => {
    await show(object({ code: text({ pattern: '[(|-]\\d' }) }), { code: 'a-1b' });
    expect([control('code').hasAttribute('pattern'), await send()]).to.deep.equal([false, { code: 'a-1b' }]);
  });

  it('is read as Python and PHP spell it', async () => {
    const patterns = { a: '\\A\\d\\-\\d\\Z', b: '^[\\w-.]\\_(?P<n>\\d)$', c: '^{\\p{Lu}}$' };
    const properties = Object.fromEntries(Object.entries(patterns).map(([key, pattern]) => [key, text({ pattern })]));
    await show(object(properties), { a: '1-2', b: '._1', c: '{É}' });
    await send();
    for (const key of Object.keys(patterns)) await fill(key, 'x');
    await press('Tab');
    await until(() => Object.keys(messages()), ['a', 'b', 'c']);
    expect(codes()).to.deep.equal([]);
  });
});
