import { $$, codes, expect, press, texts, type, until } from '../../support/page.ts';
import { BOOLEAN, buttons, choose, control, expectRefusal, fill, INTEGER, listOf, mapOf, names } from './support.ts';
import { object, options, orNull, push, record, send, settled, show, STRING, when } from './support.ts';

const MISSING = 'Fill in this field.';

describe('SchemaFields, with variants', () => {
  const variant = (kind, title, properties) =>
    object({ kind: { const: kind }, ...properties }, ['kind', ...Object.keys(properties)], {
      title,
      additionalProperties: false,
    });
  const BUTT = variant('butt', 'Water butt', { litres: INTEGER, note: STRING });
  const TAP = variant('tap', 'Tap', { meter: STRING, note: STRING });

  for (const keyword of ['oneOf', 'anyOf']) {
    it(`has a select for ${keyword}, then the fields of that variant, and sends only those`, async () => {
      await show(object({ water: { [keyword]: [BUTT, TAP] } }, ['water']));
      expect([names(), options('water[kind]')]).to.deep.equal([['water[kind]'], ['', 'Water butt', 'Tap']]);
      await expectRefusal({ 'water[kind]': 'Choose one of the options.' });
      await choose('water[kind]', 'Water butt');
      await fill('water[litres]', '200');
      await fill('water[note]', 'Leaks');
      await choose('water[kind]', 'Tap');
      await expectRefusal({ 'water[meter]': MISSING });
      await fill('water[meter]', 'M4');
      expect(await send()).to.deep.equal({ water: { kind: 'tap', meter: 'M4', note: 'Leaks' } });
      await choose('water[kind]', 'Water butt');
      expect(control('water[litres]').value).to.equal('200');
    });
  }

  it('shows the variant of the whole record, and of each row', async () => {
    await show(
      { oneOf: [variant('many', 'Many', { all: listOf({ oneOf: [BUTT, TAP] }) }), TAP] },
      { kind: 'many', all: [{ kind: 'tap' }] },
    );
    await push(buttons('Add')[0]);
    await choose('all[1][kind]', 'Water butt');
    expect(names().join(' ')).to.equal(
      'kind all[0][kind] all[0][meter] all[0][note] all[1][kind] all[1][litres] all[1][note]',
    );
  });

  it('goes when none is chosen, if it is optional', async () => {
    await show(object({ water: orNull({ oneOf: [BUTT, TAP] }) }), { water: { kind: 'tap', meter: 'M4' } });
    await choose('water[kind]', '');
    expect([names(), await send()]).to.deep.equal([['water[kind]'], {}]);
  });

  it('starts a key afresh when the next variant has another type for it', async () => {
    const variants = [
      variant('n', 'Count', { is: INTEGER }),
      variant('s', 'Text', { is: STRING }),
      variant('l', 'List', { is: listOf(STRING) }),
    ];
    await show({ oneOf: variants }, { kind: 'n', is: 12 });
    await choose('kind', 'Text');
    expect(control('is').value).to.equal('');
    await fill('is', 'twelve');
    await choose('kind', 'List');
    expect([await send(), codes()]).to.deep.equal([{ kind: 'l', is: [] }, []]);
  });

  it('names an option by the title of its const, where the variant has none', async () => {
    const titled = (kind, title) => object({ kind: { const: kind, title } }, ['kind']);
    await show({ oneOf: [titled('a', 'Apple'), titled('p', 'Pear')] });
    expect([texts('label'), options('kind')]).to.deep.equal([['kind'], ['', 'Apple', 'Pear']]);
  });

  it('starts with the default of the key, when the rest of the value tells the variant', async () => {
    const untagged = (kind, key) => object({ kind: { const: kind, default: kind }, [key]: INTEGER }, [key]);
    await show({ oneOf: [untagged('butt', 'litres'), untagged('tap', 'meter')] }, { meter: 4 });
    expect([control('kind').value, await send()]).to.deep.equal(['tap', { kind: 'tap', meter: 4 }]);
    await choose('kind', 'butt');
    expect(names()).to.deep.equal(['kind', 'litres']);
  });

  it('keeps the entries of a map where another variant has an object', async () => {
    const given = { kind: 'map', of: { pea: 1 } };
    await show(
      {
        oneOf: [variant('map', 'Map', { of: mapOf(INTEGER) }), variant('one', 'One', { of: object({ pea: STRING }) })],
      },
      given,
    );
    expect([texts('label'), await send()]).to.deep.equal([['kind', 'Key', 'Value'], given]);
  });
});

describe('SchemaFields, with conditions', () => {
  it('follows if, then and else, and does not send the branch that was left', async () => {
    await show(
      object({ hens: BOOLEAN }, [], {
        if: when('hens', true),
        then: object({ count: INTEGER }, ['count']),
        else: object({ why: STRING }),
      }),
    );
    await fill('why', 'Foxes');
    await push(control('hens'));
    expect(names()).to.deep.equal(['hens', 'count']);
    await expectRefusal({ count: MISSING });
    await fill('count', '4');
    expect([await send(), record().why]).to.deep.equal([{ hens: true, count: 4 }, 'Foxes']);
  });

  it('closes a branch that hung on a value of one that was left', async () => {
    const allOf = [
      { if: when('hens', true), then: object({ cock: BOOLEAN }) },
      { if: when('cock', true), then: object({ permit: STRING }, ['permit']) },
    ];
    await show(object({ hens: BOOLEAN }, [], { allOf }), { hens: true, cock: true, permit: 'P1' });
    await push(control('hens'));
    expect([names(), await send()]).to.deep.equal([['hens'], { hens: false }]);
  });

  it('follows a condition into an inner object, and one that forbids a key', async () => {
    const then = { properties: { shed: object({ fuse: INTEGER }), lamp: false } };
    await show(
      object({ wired: BOOLEAN, lamp: STRING, shed: object({ roof: STRING }) }, [], { if: when('wired', true), then }),
      { lamp: 'oil', shed: { roof: 'felt' } },
    );
    await push(control('wired'));
    await fill('shed[fuse]', '13');
    expect(await send()).to.deep.equal({ wired: true, shed: { roof: 'felt', fuse: 13 } });
    await push(control('wired'));
    expect(await send()).to.deep.equal({ wired: false, lamp: 'oil', shed: { roof: 'felt' } });
  });

  it('changes the options of a select, and asks again', async () => {
    const crops = (...values) => ({ properties: { crop: { enum: values } } });
    await show(
      object({ glass: BOOLEAN, crop: STRING }, ['crop'], {
        if: when('glass', true),
        then: crops('Fig'),
        else: crops('Kale'),
      }),
      { crop: 'Kale' },
    );
    await push(control('glass'));
    expect(options('crop')).to.deep.equal(['', 'Fig']);
    await expectRefusal({ crop: 'Choose one of the options.' });
  });

  it('does not take a wrong value for one that a branch left', async () => {
    await show(
      object({ code: STRING }, [], { if: when('abroad', true), then: { properties: { code: { minLength: 5 } } } }),
      { code: 12 },
    );
    await expectRefusal({ code: 'This value is not valid.' });
  });

  for (const keyword of ['dependentRequired', 'dependencies']) {
    it(`follows ${keyword}`, async () => {
      await show(object({ card: STRING, expiry: STRING }, [], { [keyword]: { card: ['expiry'] } }));
      await fill('card', '4');
      expect(control('expiry').required).to.equal(true);
      await expectRefusal({ expiry: MISSING });
      await fill('card', '');
      expect(await send()).to.deep.equal({});
    });
  }

  it('joins the parts of allOf', async () => {
    const named = object({ name: { ...STRING, title: 'Name' } }, ['name']);
    await show(
      {
        allOf: [{ $ref: '#/definitions/named' }, object({ name: { minLength: 3 }, age: INTEGER })],
        definitions: { named },
      },
      { name: 'Al' },
    );
    expect(texts('label')).to.deep.equal(['Name', 'age']);
    await expectRefusal({ name: 'Use 3 or more characters.' });
  });
});

describe('typing in SchemaFields', () => {
  const long = { properties: { code: { minLength: 3 } }, required: ['code'] };
  const CASES = {
    'adds fields around it': {
      then: object({ before: STRING, code: STRING, after: STRING }),
      else: object({ other: STRING, code: STRING }),
    },
    'gives it another title, help and limits': {
      then: object({ code: { title: 'Long', description: 'Mind.', maxLength: 9 } }, ['code']),
    },
    'gives it a format': { then: object({ code: { format: 'email' } }) },
    'gives its group a description': { then: { description: 'Mind.' } },
  };
  for (const [name, branches] of Object.entries(CASES)) {
    it(`keeps the control, the focus and the caret through a branch that ${name}`, async () => {
      await show(object({ lock: object({ code: STRING }, [], { if: long, ...branches }) }), { lock: { code: 'az' } });
      const input = control('lock[code]');
      input.focus();
      input.setSelectionRange(1, 1);
      await type(input, 'bc');
      await settled();
      expect([document.activeElement === input, input.value, input.selectionStart]).to.deep.equal([true, 'abcz', 3]);
      for (let count = 0; count < 2; count++) await press('Backspace');
      await settled();
      expect([document.activeElement === input, input.value, input.selectionStart]).to.deep.equal([true, 'az', 1]);
    });
  }

  it('shows the help of a branch at once, and its control once the field is left', async () => {
    await show(
      object({ code: STRING, next: STRING }, [], {
        if: long,
        then: object({ code: { format: 'email', description: 'Mind.' } }),
      }),
    );
    await fill('code', 'a@b');
    await until(() => texts('.rj-field-help'), ['Mind.']);
    await press('Tab');
    await until(() => control('code').type, 'email');
    expect([document.activeElement.name, control('code').value]).to.deep.equal(['next', 'a@b']);
  });

  it('leaves the other controls as they are', async () => {
    await show(
      object({ code: STRING, tags: listOf(STRING), home: object({ town: STRING }) }, [], {
        if: long,
        then: object({ more: STRING }, ['home']),
      }),
      { tags: ['a'] },
    );
    const before = $$('input');
    await fill('code', 'abc');
    expect([before.every((input) => input.isConnected), names().at(-1)]).to.deep.equal([true, 'more']);
  });
});
