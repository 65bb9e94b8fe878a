import { z } from 'zod';
import { $$, codes, errors, expect, texts } from '../../support/page.ts';
import { buttons, choose, control, enter, expectRefusal, fill, formErrors, messages, mountForm } from './support.ts';
import { names, push, record, SEND, send, show } from './support.ts';

const MISSING = 'Fill in this field.';

/** `pydantic/models.py` says how these are made. */
const emitted = async (name) => (await fetch(new URL(`pydantic/${name}.json`, import.meta.url))).json();
const [LOAN, PLANT, OPENAPI, REFUSAL] = await Promise.all(['loan', 'plant', 'openapi', 'refusal'].map(emitted));

const SOURCES = {
  Pydantic: (model, given) => show({ Loan: LOAN, Plant: PLANT }[model], given),
  'the OpenAPI document of FastAPI': (model, given = {}) =>
    mountForm([{ type: 'SchemaFields', schema: `~~.api.components.schemas.${model}` }, SEND], {
      api: OPENAPI,
      record: given,
    }),
};

const LEAST = {
  email: 'ivy@example.com',
  pin: '1234',
  due: '2031-10-01',
  deposit: '4.50',
  delivery: { way: 'post', stamps: 1 },
  packets: [{ variety: 'Kale' }],
};

/** FastAPI leaves out the defaults that are `null`. */
const withoutNulls = (value) => Object.fromEntries(Object.entries(value).filter(([, each]) => each !== null));

for (const [source, open] of Object.entries(SOURCES)) {
  describe(`SchemaFields, with a schema from ${source}`, () => {
    it('starts with the defaults, and asks for what the model requires', async () => {
      await open('Loan');
      expect(withoutNulls(record())).to.deep.equal({
        version: 2,
        shelf: 'A-1',
        season: 'spring',
        open_days: [],
        agreed: false,
        packets: [],
        yields: {},
      });
      expect([control('season').labels[0].textContent, texts('.rj-field-help')]).to.deep.equal([
        'Sown in',
        ['When it goes into the ground.'],
      ]);
      await expectRefusal(
        { email: MISSING, pin: MISSING, due: MISSING, deposit: MISSING, 'delivery[way]': 'Choose one of the options.' },
        ['Packets: Give at least 1.'],
      );
      expect(codes()).to.deep.equal([]);
    });

    it('sends each value as the model takes it', async () => {
      await open('Loan', LEAST);
      await fill('site', 'https://example.com/ivy');
      await fill('deposit', '4.75');
      await choose('hardiness', '2');
      await push($$('[name="open_days[]"]')[2]);
      await fill('address[street]', 'Mill Lane');
      await choose('delivery[way]', 'Pickup');
      await enter('delivery[at]', '09:30');
      await fill('bed[0]', '3');
      await fill('bed[1]', 'C');
      const sent = await send();
      expect(sent.referee).to.equal(null);
      expect(withoutNulls(sent)).to.deep.equal({
        ...LEAST,
        version: 2,
        shelf: 'A-1',
        season: 'spring',
        agreed: false,
        yields: {},
        site: 'https://example.com/ivy',
        deposit: 4.75,
        hardiness: 2,
        open_days: ['autumn'],
        address: { street: 'Mill Lane', country: 'IE' },
        delivery: { way: 'pickup', at: '09:30:00', reminder: true },
        packets: [{ variety: 'Kale', grams: 2.5 }],
        bed: [3, 'C'],
      });
    });

    it('checks the limits inside a nullable, a Decimal and a row', async () => {
      await open('Loan', {
        ...LEAST,
        shelf: 'a1',
        deposit: -1,
        address: { street: 'M' },
        packets: [{ variety: 'Kale', grams: 0 }],
      });
      await expectRefusal({
        shelf: 'This is not in the form that is asked for.',
        deposit: 'Enter 0 or more.',
        'address[street]': 'Use 2 or more characters.',
        'packets[0][grams]': 'Enter more than 0.',
      });
    });

    it('shows the 422 of FastAPI at its fields, though it names the variant in a path', async () => {
      await open('Loan', { ...LEAST, packets: [{ variety: 'Kale' }, { variety: 'Leek' }] });
      await send(REFUSAL);
      expect([Object.keys(messages()), formErrors()]).to.deep.equal([
        ['email', 'deposit', 'delivery[stamps]', 'packets[1][grams]'],
        [],
      ]);
    });

    it('opens a recursive model as deep as its data, and keeps a dict of anything', async () => {
      await open('Plant', { name: 'Fig', notes: { tasted: [2030] }, cuttings: [{ name: 'Twig' }] });
      expect(names()).to.deep.equal(['name', 'cuttings[0][name]']);
      await push(buttons('Add')[0]);
      await fill('parent[name]', 'Old fig');
      const { parent, notes } = await send();
      expect([parent.name, notes, codes()]).to.deep.equal(['Old fig', { tasted: [2030] }, ['bad-value']]);
      expect(errors[0].message).to.include('/properties/notes');
    });
  });
}

describe('SchemaFields, with the body of an OpenAPI operation', () => {
  it('finds the components in the document around it', async () => {
    const schema = '~~.api.paths./loans.post.requestBody.content.application/json.schema';
    await mountForm([{ type: 'SchemaFields', schema }, SEND], { api: OPENAPI, record: LEAST });
    expect([(await send()).season, codes()]).to.deep.equal(['spring', []]);
  });
});

const Task = z.object({
  title: z.string().min(1),
  get steps() {
    return z.array(Task).optional();
  },
});

const Workday = z.object({
  email: z.email().meta({ title: 'Email', description: 'For the reminder.' }),
  site: z.url().optional(),
  day: z.iso.date(),
  starts: z.iso.datetime(),
  helpers: z.int().positive().default(2),
  soup: z.enum(['leek', 'pea']).nullable(),
  version: z.literal(1),
  insured: z.boolean(),
  where: z.tuple([z.number(), z.number()]).optional(),
  tools: z.record(z.string(), z.int()),
  weather: z.discriminatedUnion('if', [
    z.object({ if: z.literal('dry') }),
    z.object({ if: z.literal('wet'), hall: z.string().startsWith('St ') }),
  ]),
  task: Task,
});

for (const settings of [{}, { io: 'input' }, { target: 'draft-7', reused: 'ref' }]) {
  describe(`SchemaFields, with a schema from Zod, given ${JSON.stringify(settings)}`, () => {
    it('refuses what Zod refuses, and sends what Zod takes', async () => {
      await show(z.toJSONSchema(Workday, settings));
      await fill('email', 'ivy@localhost');
      await choose('weather[if]', 'wet');
      await fill('weather[hall]', 'Barn');
      await fill('helpers', '0');
      await expectRefusal({
        email: 'Enter an email address, such as name@example.com.',
        day: MISSING,
        starts: MISSING,
        helpers: 'Enter more than 0.',
        'weather[hall]': 'This is not in the form that is asked for.',
        'task[title]': MISSING,
      });
      await fill('email', "ivy.o'neill+plot@example.com");
      await enter('day', '2032-02-29');
      await enter('starts', '2032-02-29T09:00');
      await fill('helpers', '5');
      await fill('weather[hall]', 'St Anne');
      await fill('task[title]', 'Hedge');
      await push(buttons('Add').at(-1));
      await fill('task[steps][0][title]', 'Oil the shears');
      const sent = await send();
      expect(Workday.parse(sent)).to.deep.equal(sent);
      expect(sent).to.deep.include({
        soup: null,
        version: 1,
        insured: false,
        tools: {},
        task: { title: 'Hedge', steps: [{ title: 'Oil the shears' }] },
      });
      expect(codes()).to.deep.equal([]);
    });
  });
}
