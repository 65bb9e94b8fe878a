import { endpoint } from '../../support/endpoint.ts';
import { $, $$, click, expect, mount, press, texts, type, until } from '../../support/page.ts';
import { nextTask, pick } from '../fields/support.ts';

export const STRING = { type: 'string' };
export const INTEGER = { type: 'integer' };
export const BOOLEAN = { type: 'boolean' };

export const object = (properties, required = [], more = {}) => ({ type: 'object', properties, required, ...more });
export const listOf = (items, more = {}) => ({ type: 'array', items, ...more });
export const mapOf = (additionalProperties, more = {}) => ({ type: 'object', additionalProperties, ...more });
export const orNull = (schema, more = {}) => ({ anyOf: [schema, { type: 'null' }], ...more });
/** An `if` that holds when a key has a value. */
export const when = (key, value) => ({ properties: { [key]: { const: value } }, required: [key] });

export const SEND = { type: 'button', attributes: { id: 'send' }, content: 'Send' };

/** Where the form of the running test is sent. */
export let api;
beforeEach(() => void (api = endpoint()));

/** A DataForm on `~~.record`. */
export const mountForm = (content, data, document = {}, properties = {}) =>
  mount(
    { renderView: { type: 'DataForm', dataLocation: '~~.record', url: api.url, content }, data, ...document },
    properties,
  );

/** The form for a schema that is in the data, as one from a server is. */
export const show = (schema, record = {}, { fields, theme, ...document } = {}) =>
  mountForm([{ type: 'SchemaFields', schema: '~~.schema', fields }, SEND], { schema, record }, document, { theme });

const root = () => $('reactive-json-root');

export const record = () => root().data.record;
export const control = (name) => $$('input, select, textarea').find((each) => each.name === name);
export const names = () => $$('input, select, textarea').map(({ name }) => name);
export const options = (name) => [...control(name).options].map(({ text }) => text);
export const buttons = (text) => $$('button').filter((button) => button.textContent === text);
export const formErrors = () => texts('.rj-form-error p');

/** The message of each field that shows one, by the name of its control. */
export const messages = () =>
  Object.fromEntries(
    $$('[aria-invalid=true][name]').map((wrong) => [
      wrong.name,
      document.getElementById(wrong.getAttribute('aria-describedby').split(' ')[0]).textContent,
    ]),
  );

export async function settled() {
  await root().updateComplete;
  await nextTask();
}

/** Replaces the text of a control, with the keyboard. */
export async function fill(target, text) {
  const input = typeof target === 'string' ? control(target) : target;
  input.focus();
  input.select();
  if (input.value) await press('Backspace');
  if (text) await type(input, text);
  await settled();
}

/** For the controls that have a picker or a menu of the browser's. */
export async function enter(name, value) {
  pick(control(name), value);
  await settled();
}

export async function choose(name, text) {
  const select = control(name);
  select.selectedIndex = options(name).indexOf(text);
  expect(select.selectedIndex, `the option "${text}"`).not.to.equal(-1);
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
  await settled();
}

export async function push(element) {
  await click(element);
  await settled();
}

/** Presses the button, and gives the record that reaches the server. */
export async function send(reply = { body: {} }) {
  await push('#send');
  expect([messages(), formErrors()], 'what stops the form').to.deep.equal([{}, []]);
  const request = await api.next();
  await request.reply(reply);
  await until(() => $('form').hasAttribute('data-is-submitting'), false);
  await settled();
  return request.json;
}

/** Presses the button, and expects these messages at fields and for the form, and no request. */
export async function expectRefusal(atFields, forForm = []) {
  await push('#send');
  expect([messages(), formErrors()]).to.deep.equal([atFields, forForm]);
  expect($('form').hasAttribute('data-is-submitting'), 'it is being sent').to.equal(false);
}
