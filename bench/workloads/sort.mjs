import { $, newHost, showRjBuild, time, until } from '../page.mjs';

const PAGE_SIZE = 50;
const FIELDS = ['name', 'price'];
const SYLLABLES = ['an', 'Bé', 'co', 'du', 'El', 'fi', 'go', 'hü', 'is', 'Jo', 'ka'];

const makeItems = (count) =>
  Array.from({ length: count }, (_, id) => {
    const price = (id * 7919 + 13) % 100_003;
    const name = [...price.toString(11)].map((digit) => SYLLABLES[parseInt(digit, 11)]).join('');
    return { id, name, price };
  });

const { compare } = new Intl.Collator();
const COMPARISONS = { name: (a, b) => compare(a.name, b.name), price: (a, b) => a.price - b.price };

function make(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

function vanilla(host, items) {
  const body = make('tbody');
  const pager = make('nav');
  const show = (list) => {
    const rows = list.slice(0, PAGE_SIZE).map((item) => make('tr', ...FIELDS.map((field) => make('td', item[field]))));
    body.replaceChildren(...rows);
  };
  const headers = FIELDS.map((field) => {
    const header = make('th', make('button', field));
    header.firstChild.onclick = () => {
      for (const other of headers) other.ariaSort = other === header ? 'ascending' : 'none';
      show(items.toSorted(COMPARISONS[field]));
    };
    return header;
  });
  pager.append(...['Previous', 1, 2, 3, 4, 5, 'Next'].map((text) => make('button', text)));
  show(items);
  host.append(make('table', make('thead', make('tr', ...headers)), body), pager);
}

async function project(host, items) {
  const columns = FIELDS.map((field) => ({ label: field, field, sortable: true }));
  showRjBuild(host, {
    renderView: { type: 'DataTable', content: '~~.items', pageSize: PAGE_SIZE, columns },
    data: { items },
  });
  await host.firstChild.updateComplete;
}

export default {
  title: 'Sorting a DataTable',
  sizes: [10_000],
  unit: 'paged rows',
  pages: { vanilla, project },

  async run(show, count) {
    const items = makeItems(count);
    await show(newHost(), items);
    await until(() => $('td'));
    const times = { 'Sort by text': [], 'Sort by number': [] };
    for (let turn = 0; turn < 6; turn++) {
      const column = turn % 2;
      const last = items.toSorted(COMPARISONS[FIELDS[column]])[PAGE_SIZE - 1];
      const button = document.querySelectorAll('th button')[column];
      const shows = () => $('tbody').rows[PAGE_SIZE - 1]?.cells[1].textContent === String(last.price);
      Object.values(times)[column].push(...(await time(() => button.click(), shows)));
    }
    return times;
  },
};
