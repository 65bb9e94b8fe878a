import { Validator } from '@cfworker/json-schema';
import fc from 'fast-check';
import { $, $$, errors, expect, texts, until } from '../../support/page.ts';
import { nextTask, pick } from '../fields/support.ts';
import { anyJson, forms } from './arbitrary.ts';
import { api, record, settled, show } from './support.ts';

const RUNS = { seed: 2031, numRuns: 40, includeErrorInReport: true, endOnFailure: true };

/** The validator on its own, except that a `time` needs no zone. */
function accepts(schema, value) {
  const text = JSON.stringify(schema).replaceAll('"format":"time"', '"pattern":"^\\\\d\\\\d:\\\\d\\\\d:\\\\d\\\\d"');
  return new Validator(JSON.parse(text), '2020-12').validate(value).valid;
}

async function open(schema, given) {
  $('reactive-json-root')?.remove();
  errors.length = 0;
  await show(schema, given);
  await settled();
}

/** Gives the record that reaches the server, if the form lets it go. */
async function submit() {
  $('#send').click();
  await settled();
  if (!$('form').hasAttribute('data-is-submitting')) return undefined;
  const request = await api.next();
  await request.reply({ body: {} });
  await until(() => $('form').hasAttribute('data-is-submitting'), false);
  return request.json;
}

/** The data has no place for a row of a map whose key is blank or taken. */
const isKeyWrong = () => $$('input[aria-invalid]').some(({ labels }) => labels[0]?.textContent === 'Key');

async function expectVerdict(schema) {
  const sent = await submit();
  if (sent) expect(accepts(schema, sent), `what was sent is valid: ${JSON.stringify(sent)}`).to.equal(true);
  else if (!isKeyWrong()) {
    const said = texts('.rj-field-error, .rj-form-error');
    expect(accepts(schema, record()), `what was refused is valid: ${JSON.stringify([record(), said])}`).to.equal(false);
    expect(said, 'the messages').not.to.deep.equal([]);
  }
  expect(errors.filter(({ code }) => code !== 'bad-value')).to.deep.equal([]);
  return sent;
}

const pathsIn = (value) =>
  Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([key, child]) => [
    [key],
    ...pathsIn(child).map((path) => [key, ...path]),
  ]);

/** Replaces one value in a record, or takes it away. */
function spoil(given, place, value) {
  const [copy, paths] = [structuredClone(given), pathsIn(given)];
  const path = paths[place % paths.length] ?? ['a'];
  path.slice(0, -1).reduce((holder, key) => holder[key], copy)[path.at(-1)] = value;
  return JSON.parse(JSON.stringify(copy));
}

const ENTRIES = {
  number: ['3', '0.5', '-7'],
  date: ['2031-01-02'],
  time: ['10:30'],
  'datetime-local': ['2031-01-02T10:30'],
};

/** Uses one of the controls and buttons. */
async function act(place, choice) {
  const all = $$('rj-schema-fields :is(input, select, button):enabled');
  const target = all[place % all.length];
  if (!target) return;
  if (target.matches('button, [type=checkbox]')) target.click();
  else if (target.options) {
    target.selectedIndex = choice % target.options.length;
    target.dispatchEvent(new Event('change', { bubbles: true }));
  } else {
    const entries = ['', ...(ENTRIES[target.type] ?? ['a1', 'x', 'ash@example.com'])];
    pick(target, entries[choice % entries.length]);
  }
  await nextTask();
}

describe('SchemaFields, with schemas at random', function () {
  this.timeout(300_000);

  it('adds only the starting values to valid data, and sends it whole', () =>
    fc.assert(
      fc.asyncProperty(forms, async ({ schema, given, started }) => {
        expect(accepts(schema, given), 'the record that was made up is valid').to.equal(true);
        await open(schema, given);
        expect(record()).to.deep.equal(started);
        expect(await expectVerdict(schema)).to.deep.equal(started);
      }),
      RUNS,
    ));

  it('submits spoilt data exactly when the validator accepts it', () =>
    fc.assert(
      fc.asyncProperty(
        forms,
        fc.nat(),
        fc.option(anyJson, { nil: undefined }),
        async ({ schema, given }, ...damage) => {
          await open(schema, spoil(given, ...damage));
          await expectVerdict(schema);
        },
      ),
      RUNS,
    ));

  it('does so after any edits, which leave the data that has no field', () =>
    fc.assert(
      fc.asyncProperty(
        forms,
        fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 6 }),
        async ({ schema, given }, edits) => {
          await open(schema, given);
          for (const edit of edits) await act(...edit);
          const sent = await expectVerdict(schema);
          expect((sent ?? record()).extra).to.deep.equal(given.extra);
        },
      ),
      RUNS,
    ));
});
