import Alpine from 'alpinejs';
import { firstMatches } from './matches.mjs';

Alpine.start();

function show(host, state, markup) {
  window.state = state;
  host.innerHTML = `<div x-data="state">${markup}</div>`;
}

export default {
  table(host, { a, b }) {
    const load = function (name) {
      this.rows = { a, b }[name].map((row) => ({ ...row }));
    };
    show(
      host,
      { rows: [], text: '', selected: 0, load },
      `
      <button id=a @click="load('a')">a</button><button id=b @click="load('b')">b</button><button id=clear @click="rows = []">clear</button>
      <input id=field x-model="text"><p id=echo x-text="text"></p>
      <table><tbody><template x-for="row in rows" :key="row.id"><tr :class="row.id === selected && 'on'"><td x-text="row.id"></td><td><a class=select @click="selected = row.id" x-text="row.label"></a></td><td><a class=down @click="const at = rows.indexOf(row); rows.splice(at, 2, rows[at + 1], row)">down</a></td><td><a class=remove @click="rows.splice(rows.indexOf(row), 1)">x</a></td></tr></template></tbody></table>`,
    );
  },

  form: (host, values) =>
    show(
      host,
      { values, names: Object.keys(values) },
      `
      <p id=echo x-text="values.f0"></p>
      <template x-for="id in names"><div><label :for="id" x-text="id"></label><input :id="id" type=text x-model="values[id]"></div></template>`,
    ),

  filter: (host, rows) =>
    show(
      host,
      { text: 'row', matches: (text) => firstMatches(rows, text) },
      `
      <input id=field x-model="text">
      <template x-for="row in matches(text)" :key="row.id"><li x-text="row.label"></li></template>`,
    ),
};
