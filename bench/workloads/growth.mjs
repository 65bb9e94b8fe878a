// This library alone, at a size and at ten times that. A ratio near 10 is linear work, and one near 100 quadratic.
import { $, makeRows, newHost, showRjBuild, time, until } from '../page.mjs';

const GRADES = ['Poor', 'Fair', 'Good'].map((label, value) => ({ label, value }));

const makeItems = (count) => makeRows(count).map((row) => ({ ...row, amount: 2, grade: row.id % 3 }));
const makeOptions = (count) => makeRows(count).map(({ id, label }) => ({ label, value: `v${id}` }));

const list = (content, rows) => ({
  renderView: [{ type: 'ul', content: [{ type: 'Switch', content: '~~.rows', singleOption: { load: 'row' } }] }],
  templates: { row: { type: 'li', content } },
  data: { rows },
});

/** A field of `count` options, all chosen, below the number that the data holds. */
function choices(field, count) {
  const options = makeOptions(count);
  return {
    renderView: [
      { type: 'output', content: { $expr: 'count(~~.chosen)' } },
      { ...field, dataLocation: '~~.chosen', dynamicOptions: '~~.options' },
    ],
    data: { options, chosen: options.map(({ value }) => value) },
  };
}

/** Times the first render of rows that hold `content`, until `read` finds `expected(count)` in the last. */
const rowsOf =
  (content, expected, read = (row) => row.textContent) =>
  (show, count) => {
    const [host, rjBuild, text] = [newHost(), list(content, makeItems(count)), String(expected(count))];
    const rows = host.getElementsByTagName('li');
    return time(
      () => show(host, rjBuild),
      () => rows[count - 1] && read(rows[count - 1]) === text,
    );
  };

const lastLabel = (count) => makeRows(1, count)[0].label;

const operations = {
  'Render plain rows': rowsOf('~.label', lastLabel),
  'Render rows with a field': rowsOf(
    [{ type: 'TextField', label: 'Name', dataLocation: '~.label' }],
    lastLabel,
    (row) => row.querySelector('input')?.value,
  ),
  'Render rows that each read a sum': rowsOf({ $expr: 'sum(~~.rows, row => row.amount)' }, (count) => 2 * count),
  'Render rows that each read a count': rowsOf({ $expr: 'count(~~.rows, row => row.grade == 0)' }, (count) =>
    Math.floor(count / 3),
  ),
  'Render rows that each read a filtered length': rowsOf(
    { $expr: 'filter(~~.rows, row => row.id > 1).length' },
    (count) => count - 1,
  ),
  'Render rows with a LabelFromValue': rowsOf(
    [{ type: 'LabelFromValue', dataLocation: '~.grade', options: GRADES }],
    (count) => GRADES[count % 3].label,
  ),

  'Render rows with a LabelFromValue, and as many options'(show, count) {
    const [host, options] = [newHost(), makeOptions(count)];
    const rjBuild = list([{ type: 'LabelFromValue', dataLocation: '~.value', dynamicOptions: '~~.rows' }], options);
    const rows = host.getElementsByTagName('li');
    return time(
      () => show(host, rjBuild),
      () => rows[count - 1]?.textContent === lastLabel(count),
    );
  },

  'Render a multiple select, all chosen'(show, count) {
    const [host, rjBuild] = [newHost(), choices({ type: 'SelectField', multiple: true }, count)];
    return time(
      () => show(host, rjBuild),
      () => $('select')?.selectedOptions.length === count,
    );
  },

  async 'Click one in a list of checked boxes'(show, count) {
    const host = newHost();
    const boxes = host.getElementsByTagName('input');
    show(host, choices({ type: 'CheckBoxField' }, count));
    await until(() => boxes[count - 1]?.checked);
    const box = boxes[count >> 1];
    return time(
      () => box.click(),
      () => $('output').textContent === String(count - 1),
    );
  },

  async 'Write to each row, with a DataSync in each'(show, count) {
    const host = newHost();
    const records = makeRows(count).map(({ id }) => ({ submission_url: `/tasks/${id}`, data: { state: 'open' } }));
    const close = { what: 'setData', on: 'click', path: '~.data.state', value: 'done' };
    const content = [
      // Nothing is sent, so that the time is the library's and not the network's.
      { type: 'DataSync', path: '~', mode: 'manual' },
      { type: 'button', content: '~.data.state', actions: [close] },
    ];
    show(host, list(content, records));
    const found = host.getElementsByTagName('button');
    await until(() => found.length === count);
    const buttons = [...found];
    return time(
      () => buttons.forEach((button) => button.click()),
      () => buttons.every((button) => button.textContent === 'done'),
    );
  },
};

export default {
  title: 'Growth',
  sizes: [500, 5000],
  unit: 'rows',
  growth: true,
  rounds: 3,
  pages: { project: showRjBuild },
  parts: Object.keys(operations),
  run: async (show, count, { part }) => ({ [part]: await operations[part](show, count) }),
};
