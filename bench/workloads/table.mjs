import { $, echoed, makeRows, newHost, time, until } from '../page.mjs';

const rows = () => $('tbody').rows;
const cell = (row, column) => rows()[row]?.cells[column].textContent;
const idAt = (row) => Number(cell(row, 0));

function press(selector, row) {
  const target = row === undefined ? $(selector) : rows()[row].querySelector(selector);
  return () => target.click();
}

async function open(show, a, b) {
  show(newHost(), { a, b, rows: [], text: '', selected: 0 });
  await until(() => $('tbody'));
}

export default {
  title: 'A table',
  sizes: [1000, 10_000],
  unit: 'rows',
  heap: true,
  inMean: (operation) => !/keystroke|Heap/.test(operation),

  async run(show, count, { usual }) {
    const create = () => time(press('#a'), () => idAt(count - 1) === count);
    await open(show, makeRows(count), usual ? makeRows(count, count + 1) : []);
    const times = { Create: await create(), 'A keystroke beside them': await echoed() };
    if (!usual) return times;
    times.Replace = await time(press('#b'), () => idAt(count - 1) === 2 * count);
    times['Select one'] = await time(press('.select', 5), () => rows()[5].className === 'on');
    times['Move one'] = await time(press('.down', 1), () => idAt(2) === count + 2);
    times['Remove one'] = await time(press('.remove', 3), () => rows().length === count - 1 && idAt(3) === count + 5);
    times.Clear = await time(press('#clear'), () => rows().length === 0);
    const changed = makeRows(count).map((row, at) => (at % 10 === 9 ? { ...row, label: `${row.label} !` } : row));
    const last = changed.findLastIndex(({ label }) => label.endsWith('!'));
    await open(show, makeRows(count), changed);
    await create();
    times['Refresh, with every 10th changed'] = await time(press('#b'), () => cell(last, 1).endsWith('!'));
    return times;
  },
};
