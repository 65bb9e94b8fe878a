import { endpoint } from '../../support/endpoint.ts';
import { $, $$, codes, errors, expect, texts, write } from '../../support/page.ts';
import {
  BOOLEAN,
  buttons,
  choose,
  control,
  expectRefusal,
  fill,
  INTEGER,
  listOf,
  mapOf,
  mountForm,
} from './support.ts';
import { names, object, options, orNull, push, record, SEND, send, show, STRING } from './support.ts';

const places = () => errors.map(({ code, message }) => `${code} ${/ at (#\S*):/.exec(message)?.[1]}`);

const WAYS = {
  'from the data': (schema, given) =>
    mountForm(
      [{ type: 'SchemaFields', schema: '~~.schema' }, SEND],
      { schema, record: given, secret: 'hush' },
      { translations: { en: { hi: 'hush' } } },
    ),
  'that the document writes': (schema, given) =>
    mountForm(
      [{ type: 'SchemaFields', schema }, SEND],
      { record: given, secret: 'hush' },
      { translations: { en: { hi: 'hush' } } },
    ),
};

for (const [way, open] of Object.entries(WAYS)) {
  describe(`a schema ${way}`, () => {
    for (const text of ['~~.secret', '~.$field.label', '<reactive-json:event>', '<img src=x> {name}']) {
      it(`has ${text} only as text`, async () => {
        const said = { title: text, description: text };
        const properties = {
          a: { ...STRING, ...said, default: text },
          b: { ...BOOLEAN, ...said },
          c: { enum: [text] },
          d: listOf({ oneOf: [{ const: text, title: text }, { const: 1 }] }, { uniqueItems: true }),
          e: listOf({ ...STRING, default: text }, { ...said, minItems: 2 }),
          f: { const: text },
        };
        await open(object(properties), {});
        await choose('c', text);
        await push(control('d[]'));
        await push(buttons('Add')[0]);
        await expectRefusal({}, [`${text}: Give at least 2.`]);
        expect(record()).to.deep.equal({ a: text, c: text, d: [text], e: [text], f: text });
        expect(texts('label, legend, .rj-field-help').filter((each) => each === text)).to.have.length(7);
        expect([$('form').textContent.includes('hush'), $('img'), codes()]).to.deep.equal([false, null, []]);
      });
    }

    it('has no expression, message or view in it', async () => {
      const values = { a: { $expr: '~~.secret' }, b: { $t: 'hi' }, c: { type: 'img', load: 'x' } };
      const properties = Object.fromEntries(
        Object.entries(values).map(([key, value]) => [
          key,
          { enum: [value], default: value, title: value, description: value },
        ]),
      );
      await open(object(properties), {});
      expect([texts('label'), options('a')]).to.deep.equal([
        ['a', 'b', 'c'],
        ['', '{"$expr":"~~.secret"}'],
      ]);
      expect([await send(), $('img'), codes()]).to.deep.equal([values, null, []]);
    });

    it('has keys that are only keys', async () => {
      const keys = [
        '0',
        'a.b',
        'a[1]',
        '',
        ' ',
        '~',
        '~~.secret',
        '$field',
        '$expr',
        '$t',
        'length',
        'constructor',
        'type',
        'label',
        'content',
        '%',
        'a/b',
      ];
      const each = (value) => Object.fromEntries(keys.map((key) => [key, value]));
      await open(object({ inner: object(each({ ...STRING, minLength: 1 })) }), {});
      expect($$('label').map(({ textContent }) => textContent)).to.deep.equal(keys);
      for (const input of $$('input')) await fill(input, 'x');
      expect([await send(), codes()]).to.deep.equal([{ inner: each('x') }, []]);
      expect($$('label').map(({ textContent }) => textContent)).to.deep.equal(keys);
    });

    it('loses its __proto__', async () => {
      const inner =
        '{ "type": "object", "default": { "__proto__": { "bad": 1 } }, "properties": { "bad": { "const": 1 } } }';
      const schema = JSON.parse(
        `{ "required": ["__proto__"], "properties": { "__proto__": ${inner}, "a": ${inner} } }`,
      );
      await open(schema, {});
      expect([JSON.stringify(await send()), {}.bad]).to.deep.equal(['{"a":{"bad":1}}', undefined]);
    });
  });
}

describe('the data of SchemaFields', () => {
  it('is never laid over a view', async () => {
    const sly = {
      type: 'img',
      label: 'Sly',
      help: 'Sly',
      content: 'Sly',
      attributes: { id: 'sly' },
      $field: { label: 'Sly' },
    };
    await show(
      object({ a: { ...STRING, description: 'Help' }, b: object({ c: BOOLEAN }), d: listOf(object({ e: STRING })) }),
      { ...sly, a: sly, b: sly, d: [sly] },
    );
    expect([texts('label, legend, .rj-field-help').join(' '), $('#sly, img')]).to.deep.equal(['a Help b c d e', null]);
  });

  it('is not changed by the validator, nor is the schema', async () => {
    const schema = object({ a: { $ref: '#/$defs/a' } }, [], { $id: 'https://example.com/plot', $defs: { a: STRING } });
    const root = await show(schema, { a: 'x' });
    await send();
    const ownKeys = (value) =>
      typeof value === 'object' ? Reflect.ownKeys(value).map((key) => [key, ownKeys(value[key])]) : value;
    expect(ownKeys(root.data.schema)).to.deep.equal(ownKeys(JSON.parse(JSON.stringify(schema))));
  });

  it('may hold what the validator would throw on, and is still checked', async () => {
    const given = { gone: undefined, holes: [undefined], when: new Date(0), crops: { '\ud83c': 'x' }, tags: [] };
    await show(
      object({ gone: STRING, when: STRING, crops: mapOf(STRING), tags: listOf(STRING, { minItems: 1 }) }),
      given,
    );
    await expectRefusal({}, ['tags: Give at least 1.']);
    expect(codes()).to.deep.equal([]);
  });
});

describe('a recursive schema', () => {
  const PERSON = object({ name: STRING, mentor: { $ref: '#' } }, ['name']);

  it('opens as deep as the data, with a button for one more level', async () => {
    await show(PERSON, { name: 'Ivy', mentor: { name: 'Ash' } });
    expect(names()).to.deep.equal(['name', 'mentor[name]']);
    await push(buttons('Add')[0]);
    await expectRefusal({ 'mentor[mentor][name]': 'Fill in this field.' });
    await push(buttons('Remove')[0]);
    expect([await send(), codes()]).to.deep.equal([{ name: 'Ivy' }, []]);
  });

  it('closes a level that is still empty', async () => {
    await show(PERSON, { name: 'Ivy' });
    await push(buttons('Add')[0]);
    await push(buttons('Remove')[0]);
    expect([names(), record(), document.activeElement.textContent]).to.deep.equal([['name'], { name: 'Ivy' }, 'Add']);
  });

  it('ends though each level requires the next', async () => {
    await show(object({ name: STRING, next: { $ref: '#' } }, ['next']));
    await expectRefusal({}, ['next: Fill in this field.']);
    expect([names(), record()]).to.deep.equal([['name'], {}]);
  });

  it('ends though each level has the next as its default', async () => {
    await show(
      object({ name: STRING, next: { $ref: '#', default: {} }, rows: listOf({ $ref: '#' }, { default: [{}] }) }),
    );
    expect([names().length < 10, codes()]).to.deep.equal([true, []]);
  });

  it('ends through variants', async () => {
    const not = object({ op: { const: 'not' }, of: { $ref: '#' } }, ['op', 'of']);
    await show({ oneOf: [not, object({ op: { const: 'is' }, name: STRING }, ['op'])] }, { op: 'not' });
    await choose('of[op]', 'not');
    await choose('of[of][op]', 'is');
    expect(await send()).to.deep.equal({ op: 'not', of: { op: 'not', of: { op: 'is' } } });
  });
});

describe('a $ref', () => {
  it('is followed by an escaped pointer, an anchor and an id', async () => {
    const $defs = {
      'a/b c': { ...STRING, title: 'Pointer' },
      b: { ...STRING, title: 'Anchor', $anchor: 'here' },
      c: { ...STRING, title: 'Id', $id: 'c.json' },
    };
    await show(
      object({ a: { $ref: '#/$defs/a~1b%20c' }, b: { $ref: '#here' }, c: { $ref: 'c.json' } }, [], {
        $id: 'https://example.com/plot.json',
        $defs,
      }),
    );
    expect([texts('label'), codes()]).to.deep.equal([['Pointer', 'Anchor', 'Id'], []]);
  });

  it('to another file is reported, and never fetched', async () => {
    const other = endpoint();
    const $ref = new URL(other.url, location).href;
    const given = { a: { deep: [1] }, b: 1, c: { name: 'x', more: 1 } };
    await show(
      object({
        a: { $ref },
        b: { oneOf: [{ $ref }, { $ref: `${$ref}#/b` }] },
        c: { allOf: [{ $ref }, object({ name: STRING })], not: { $ref } },
      }),
      given,
    );
    expect([names(), await send(), await other.requests()]).to.deep.equal([['c[name]'], given, []]);
    expect(errors[0]).to.include({ code: 'bad-value' });
    expect(errors[0].message).to.include('#/properties/a/$ref').and.include('never fetched');
  });

  it('that is only a circle, or names nothing, is a clear error', async () => {
    const $defs = { hen: { $ref: '#/$defs/egg' }, egg: { allOf: [{ $ref: '#/$defs/hen' }] } };
    await show(object({ a: { $ref: '#/$defs/hen' }, b: { $ref: '#/$defs/constructor' }, c: STRING }, [], { $defs }), {
      a: 1,
      b: 2,
    });
    expect([names(), await send(), codes()]).to.deep.equal([['c'], { a: 1, b: 2 }, ['bad-value', 'bad-value']]);
    expect(errors.map(({ message }) => message).join()).to.match(/names nothing.*in a circle/);
  });

  it('may be that circle at the very top', async () => {
    await show({ $ref: '#' }, { a: 1 });
    expect([await send(), places()]).to.deep.equal([{ a: 1 }, ['bad-value #']]);
  });
});

describe('what SchemaFields cannot show', () => {
  const untold = { anyOf: [object({ x: STRING }), object({ y: STRING })] };
  const CASES = {
    anything: [{}, { deep: [1, null] }],
    'a free object': [{ type: 'object' }, { x: { y: 1 } }],
    'a free list': [{ type: 'array' }, [1, 'a']],
    'objects that no const tells apart': [untold, { y: 'b' }],
    'a text or a list': [{ anyOf: [STRING, listOf(STRING)] }, ['a']],
    'a list of such values': [listOf(untold), [{ y: 'b' }], '/items'],
    'a map of such values': [mapOf(listOf(untold)), { k: [{ y: 'b' }] }, '/additionalProperties/items'],
  };
  for (const [name, [odd, value, inside = '']] of Object.entries(CASES)) {
    it(`is reported with its place, and its data is left whole: ${name}`, async () => {
      await show(object({ odd, n: INTEGER }, ['odd']), { odd: value });
      await fill('n', '12');
      expect([names(), buttons('Add'), await send()]).to.deep.equal([['n'], [], { odd: value, n: 12 }]);
      expect(places()).to.deep.equal([`bad-value #/properties/odd${inside}`]);
    });
  }

  it('shows once `fields` gives it a type', async () => {
    const fields = { any: { type: 'TextField' }, 'all.*': { type: 'TextField' } };
    await show(object({ any: {}, all: listOf({ anyOf: [STRING, untold] }) }), { all: ['a'] }, { fields });
    await fill('any', 'x');
    await fill('all[0]', 'y');
    expect([await send(), codes()]).to.deep.equal([{ any: 'x', all: ['y'] }, []]);
  });

  it('includes a pattern that no browser reads, which then stops nothing', async () => {
    await show(object({ a: orNull({ ...STRING, pattern: '(?#note)a++' }) }), { a: 'b' });
    expect([await send(), places()]).to.deep.equal([{ a: 'b' }, ['bad-value #/properties/a/anyOf/0/pattern']]);
  });

  it('does not include keywords that are ill formed', async () => {
    const a = { type: 'number', minimum: 'one', multipleOf: 0, enum: 4, allOf: {}, required: true, $ref: 7, title: [] };
    await show({ properties: { a }, required: 'a', if: null, dependentRequired: [1], oneOf: [] }, { a: 1 });
    expect([names(), await send()]).to.deep.equal([['a'], { a: 1 }]);
  });

  it('includes a schema that is no map', async () => {
    const root = await show('<html>Sign in</html>');
    expect(errors.map(({ message }) => message).join()).to.include('"schema" must be a JSON Schema');
    await write(root, '~~.schema', object({ a: STRING }));
    expect(names()).to.deep.equal(['a']);
  });
});
