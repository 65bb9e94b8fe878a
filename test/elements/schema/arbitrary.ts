// Schemas at random. Each comes as a model: its `schema`, the `values` that this accepts, and `start`, which gives one
// of those the starting values that it gets when its form shows.
import fc from 'fast-check';

const KEYS = ['a', 'b', 'name', '0', 'a.b', 'type', 'length', '~'];

const mapValues = (map, change) =>
  Object.fromEntries(Object.entries(map).map(([key, each]) => [key, change(each, key)]));
const defined = (map) => Object.fromEntries(Object.entries(map).filter(([, each]) => each !== undefined));
const leaf = (schema, values, more) => ({ schema, values, start: (value) => value, ...more });
const oneOf = (schema, ...values) => leaf(schema, fc.constantFrom(...values));
const few = (values, more) => fc.array(values, { maxLength: 2, ...more });

export const anyJson = fc.constantFrom(null, true, 0, -1.5, 7, '', 'x', '~~.a', [], [1, 'x'], {}, { a: { b: [null] } });

const leaves = fc.constantFrom(
  oneOf({ type: 'string' }, '', ' x ', 'two\nlines', '~.a', '12'),
  oneOf({ type: 'string', minLength: 2, maxLength: 3 }, 'ab', '🌱🌱🌱'),
  oneOf({ type: 'string', pattern: '\\d' }, 'a1b'),
  oneOf({ type: 'string', format: 'email' }, "o'neill@example.com", 'ivy@localhost'),
  oneOf({ type: 'string', format: 'uri' }, 'https://example.com/a?b', 'urn:plot:7'),
  oneOf({ type: 'string', format: 'date' }, '2032-02-29', '0999-01-01'),
  oneOf({ type: 'string', format: 'time' }, '08:15:07Z', '23:59:59.123456+02:00'),
  oneOf({ type: 'string', format: 'date-time' }, '2031-07-04T09:30:00Z', '2031-07-04T09:30:12.345678-03:30'),
  leaf({ type: 'integer', minimum: -2.5, maximum: 9 }, fc.integer({ min: -2, max: 9 })),
  oneOf({ type: 'number', exclusiveMinimum: 0 }, 1e-7, 0.1, 3, 1e21),
  oneOf({ type: 'number', multipleOf: 0.01, minimum: 0.005 }, 0.07, 19.99),
  oneOf({ anyOf: [{ type: 'number', minimum: 0 }, { type: 'string' }] }, 4.5, '-4.50', 'much'),
  oneOf({ type: ['string', 'integer'] }, 'x', 3),
  oneOf({ enum: ['', 'true', 1, false] }, '', 'true', 1, false),
  oneOf({ oneOf: [{ const: 0, title: 'None' }, { const: 'x' }] }, 0, 'x'),
  leaf({ type: 'boolean' }, fc.boolean()),
  leaf({ type: 'array', uniqueItems: true, items: { enum: [1, 'x'] } }, fc.shuffledSubarray([1, 'x'])),
  leaf({}, anyJson, { unshown: true }),
  leaf({ type: 'object' }, fc.constant({ deep: [{}] }), { unshown: true }),
);

const withDefault = (model) =>
  model.unshown
    ? fc.constant(model)
    : model.values.map((given) => ({ ...model, schema: { ...model.schema, default: given }, given }));

const nullable = (model) =>
  model.unshown
    ? model
    : {
        ...model,
        schema: { anyOf: [model.schema, { type: 'null' }] },
        values: fc.option(model.values, { freq: 3 }),
        start: (value) => (value === null ? null : model.start(value)),
      };

const list = (item) => ({
  schema: { type: 'array', items: item.schema, maxItems: 2 },
  values: few(item.values),
  start: (items) => items.map(item.start),
  unshown: item.unshown,
});

const map = (item) => ({
  schema: { type: 'object', additionalProperties: item.schema },
  values: few(fc.tuple(fc.constantFrom(...KEYS), item.values)).map(Object.fromEntries),
  start: (entries) => mapValues(entries, item.start),
  unshown: item.unshown,
});

const tuple = (items) => ({
  schema: { type: 'array', prefixItems: items.map(({ schema }) => schema), minItems: items.length },
  values: fc.tuple(...items.map(({ values }) => values)),
  start: (values) => values.map((value, index) => items[index].start(value)),
});

/** An open one may have data that no field shows, under `extra`. */
function object(members, closed = false) {
  const required = Object.keys(members).filter((key) => members[key].required);
  const valuesOf = ({ values, required }) => (required ? values : fc.option(values, { nil: undefined, freq: 2 }));
  const startOf = ({ start, given }, value) => {
    if (value === undefined) value = given;
    return value === undefined ? undefined : start(value);
  };
  return {
    schema: {
      type: 'object',
      properties: mapValues(members, ({ schema }) => schema),
      required,
      ...(closed && { additionalProperties: false }),
    },
    values: fc.record({ ...mapValues(members, valuesOf), ...(!closed && { extra: anyJson }) }).map(defined),
    start: (value) => defined({ ...value, ...mapValues(members, (member, key) => startOf(member, value[key])) }),
  };
}

const tagged = (members, tag) => object({ tag: { ...oneOf({ const: tag }, tag), required: true }, ...members });

const eitherOf = (schema, [first, second]) => ({
  schema,
  values: fc.oneof(first.values, second.values),
  start: (value) => (value.tag === 'first' ? first : second).start(value),
});

function variants([one, other]) {
  const both = [tagged(one, 'first'), tagged(other, 'second')];
  return eitherOf({ oneOf: both.map(({ schema }) => schema) }, both);
}

function condition([one, other]) {
  const top = { type: 'object', properties: { tag: { enum: ['first', 'second'] } }, required: ['tag'] };
  const branches = {
    if: { properties: { tag: { const: 'first' } } },
    then: object(one).schema,
    else: object(other).schema,
  };
  return eitherOf({ ...top, ...branches }, [tagged(one, 'first'), tagged(other, 'second')]);
}

const joined = (members) => ({
  ...object(members),
  schema: { allOf: Object.entries(members).map(([key, member]) => object({ [key]: member }).schema) },
});

function membersOf(depth) {
  const member = fc.tuple(modelOf(depth), fc.boolean()).map(([model, required]) => ({ ...model, required }));
  const entries = fc.uniqueArray(fc.tuple(fc.constantFrom(...KEYS), member), {
    selector: ([key]) => key,
    minLength: 1,
    maxLength: 4,
  });
  return entries.map(Object.fromEntries);
}

function objectOf(depth) {
  const members = membersOf(depth - 1);
  return fc.oneof(
    fc.tuple(members, fc.boolean()).map((both) => object(...both)),
    fc.tuple(members, members).map(variants),
    fc.tuple(members, members).map(condition),
    members.map(joined),
  );
}

function modelOf(depth) {
  let plain = leaves;
  if (depth > 0) {
    const inner = modelOf(depth - 1);
    plain = fc.oneof(
      leaves,
      objectOf(depth),
      fc.oneof(inner.map(list), inner.map(map), few(inner, { minLength: 1 }).map(tuple)),
    );
  }
  return fc.oneof(plain, plain.map(nullable), plain.chain(withDefault));
}

/** Moves the schema of each property into `$defs`. */
function byReference(schema) {
  const $defs = {};
  const refer = (inner) => {
    const name = Object.keys($defs).length;
    $defs[name] = inner;
    return { $ref: `#/$defs/${name}` };
  };
  const moved = JSON.parse(JSON.stringify(schema), (key, value) =>
    key === 'properties' ? mapValues(value, refer) : value,
  );
  return { ...moved, $defs };
}

/** A schema, a record that it accepts, and that record with its starting values. */
export const forms = objectOf(3).chain(({ schema, values, start }) =>
  fc
    .tuple(values, fc.boolean())
    .map(([given, refers]) =>
      JSON.parse(JSON.stringify({ schema: refers ? byReference(schema) : schema, given, started: start(given) })),
    ),
);
