import { $, keystrokes, newHost, showRjBuild, time } from '../page.mjs';

/** The properties take these in turn: a schema, and a value that it accepts. */
const KINDS = [
  [{ type: 'string', minLength: 3, maxLength: 80 }, 'some text'],
  [{ type: 'integer', minimum: 0, maximum: 1000 }, 42],
  [{ type: 'string', enum: ['north', 'east', 'south', 'west'] }, 'south'],
  [{ type: 'boolean' }, true],
  [{ type: 'string', format: 'email' }, 'name@example.com'],
];

const STAYING_VALID = Array.from({ length: 20 }, (_, at) => 'x'.repeat(at + 3));
const TURNING = Array.from({ length: 20 }, (_, at) => (at % 2 ? 'xxx' : 'xx'));

function makeCase(count) {
  const keys = Array.from({ length: count }, (_, at) => `f${at}`);
  const byKey = (make) => Object.fromEntries(keys.map((key, at) => [key, make(KINDS[at % KINDS.length], at)]));
  const properties = byKey(([schema], at) => ({ ...structuredClone(schema), title: `Field ${at}` }));
  return {
    schema: { type: 'object', properties, required: keys.filter((_, at) => at % 2 === 0) },
    record: byKey(([, value]) => value),
  };
}

const shownBy = (control) =>
  control.type === 'checkbox' ? control.checked : (control.selectedOptions?.[0]?.text ?? control.value);

/** Times compare only if both show a labelled control for each property, with its value. */
function checkControls(controls, values) {
  values.forEach((value, at) => {
    const control = controls[at];
    if (String(shownBy(control)) !== String(value) || !control.labels[0]?.textContent.includes(`Field ${at}`)) {
      throw new Error(`Field ${at} does not show its title and its value: ${control.parentElement.outerHTML}`);
    }
  });
}

async function showForm(count, show) {
  const { schema, record } = makeCase(count);
  const [host, values] = [newHost(), Object.values(record)];
  const inputs = host.getElementsByTagName('input');
  const inInputs = values.filter((_, at) => !schema.properties[`f${at}`].enum);
  const times = await time(
    () => show(host, schema, record),
    () => inputs.length === inInputs.length && String(shownBy(inputs[inputs.length - 1])) === String(inInputs.at(-1)),
  );
  checkControls(host.querySelectorAll('input, select'), values);
  return times;
}

function showSchemaFields(host, schema, record) {
  const content = [
    { type: 'SchemaFields', schema: '~~.schema' },
    { type: 'button', content: 'Submit' },
  ];
  const form = { type: 'DataForm', dataLocation: '~~.record', url: '/never', content };
  const echo = { type: 'p', attributes: { id: 'echo' }, content: '~~.record.f0' };
  showRjBuild(host, { renderView: [form, echo], data: { schema, record } });
}

/** The time of the page's very first form, which is the one that a visitor waits for. */
let cold;

export default {
  title: 'A form from a JSON Schema',
  sizes: [200],
  unit: 'properties',
  heap: true,
  // Each loads its library, and gives the way to show a form and the selector of a field's message.
  pages: {
    'react-jsonschema-form': async () => {
      const { showSchema } = await import('../contenders/rjsf.mjs');
      return { show: showSchema, message: '.error-detail li' };
    },
    project: async () => {
      await import(`${location.origin}/dist/reactive-json.js`);
      return { show: showSchemaFields, message: '.rj-field-error' };
    },
  },

  async run(load, count, { usual }) {
    cold ??= await showForm(count, async (...what) => (await load()).show(...what));
    const { show, message } = await load();
    const render = await showForm(count, show);

    // This library shows a message only in a field that has been left once.
    for (const step of ['focus', 'blur', 'focus']) $('input')[step]();
    const judged = (text) => $('#echo').textContent === text && Boolean($(message)?.textContent) === text.length < 3;
    return {
      ...(usual && { 'First render, with loading the script': cold }),
      'First render': render,
      'A keystroke that keeps it valid': await keystrokes(STAYING_VALID, judged),
      'A keystroke that shows or clears a message': await keystrokes(TURNING, judged),
    };
  },
};
