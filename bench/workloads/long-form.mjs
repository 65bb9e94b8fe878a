import { $, keystrokes, newHost, showRjBuild, time, until } from '../page.mjs';

const TEXTS = Array.from({ length: 40 }, (_, at) => 'x'.repeat(at + 1));
const each = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const field = (key, start) => ({ type: 'TextField', label: key, dataLocation: `${start}.${key}` });

const inDataForm = (content) => ({
  type: 'DataForm',
  dataLocation: '~~.record',
  url: '/never',
  statusPath: '~~.status',
  // A new key each time, so that no round starts from the last one's draft.
  content: [{ type: 'Draft', key: `bench-${Math.random()}` }, content],
});

async function show(renderView, record, count) {
  const host = newHost();
  showRjBuild(host, { renderView, data: { record } });
  const inputs = host.getElementsByTagName('input');
  await until(() => inputs[count - 1]?.value);
  return inputs;
}

async function type(wrap, count) {
  const fields = each(count, (at) => field(`f${at}`, '~~.record'));
  const echo = { type: 'p', attributes: { id: 'echo' }, content: '~~.record.f0' };
  await show([wrap(fields), echo], Object.fromEntries(each(count, (at) => [`f${at}`, `value ${at}`])), count);
  return keystrokes(TEXTS, (text) => $('#echo').textContent === text);
}

async function addRows(wrap, count) {
  const repeater = {
    type: 'Repeater',
    dataLocation: '~~.record.rows',
    newItem: { name: 'new' },
    content: field('name', '~'),
  };
  const inputs = await show(wrap(repeater), { rows: each(count, (at) => ({ name: `row ${at}` })) }, count);
  const add = [...document.querySelectorAll('button')].find(({ textContent }) => textContent.trim() === 'Add');
  const [times, touched] = [[], []];
  for (let length = count; length < count + 5; length++) {
    const rows = [...inputs].map(rowOf);
    const records = [];
    const observer = new MutationObserver((more) => records.push(...more));
    observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
    times.push(
      ...(await time(
        () => add.click(),
        () => inputs[length]?.value === 'new',
      )),
    );
    records.push(...observer.takeRecords());
    observer.disconnect();
    const changed = records
      .filter((record) => !isButtonState(record))
      .flatMap(({ target, removedNodes }) => [target, ...removedNodes]);
    touched.push({
      total: rows.filter((row) => changed.some((node) => row.contains(node) || !row.isConnected)).length,
    });
  }
  return { 'Add a row': times, 'Other rows touched (count)': touched };
}

const isButtonState = ({ target, attributeName }) => target.localName === 'button' && /disabled$/.test(attributeName);

/** The nearest element that also holds the row's buttons. */
const rowOf = (element) => (element.querySelector('button') ? element : rowOf(element.parentElement));

export default {
  title: 'A long form, plain and in a DataForm with a Draft',
  sizes: [500],
  unit: 'fields or rows',
  pages: { plain: (content) => ({ type: 'form', content }), project: inDataForm },

  async run(wrap, count) {
    await import(`${location.origin}/dist/reactive-json.js`);
    return { 'A keystroke': await type(wrap, count), ...(await addRows(wrap, count)) };
  },
};
