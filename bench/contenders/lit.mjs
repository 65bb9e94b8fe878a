// Each page as a Lit programmer would write it, with keyed lists.
import { html, nothing, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { firstMatches } from './matches.mjs';

/** Renders `page(set)` now, and again after each `set(change)`. */
function run(host, state, page) {
  const set = (change) => render(page(set, Object.assign(state, change)), host);
  set({});
}

const byId = (row) => row.id;

export default {
  table: (host, data) =>
    run(host, data, (set, state) => {
      const down = (row) => {
        const at = state.rows.indexOf(row);
        set({ rows: state.rows.toSpliced(at, 2, state.rows[at + 1], row) });
      };
      const line = (row) =>
        html`<tr class=${row.id === state.selected ? 'on' : nothing}><td>${row.id}</td><td><a class="select" @click=${() => set({ selected: row.id })}>${row.label}</a></td><td><a class="down" @click=${() => down(row)}>down</a></td><td><a class="remove" @click=${() => set({ rows: state.rows.filter((other) => other !== row) })}>x</a></td></tr>`;
      return html`
        <button id="a" @click=${() => set({ rows: state.a })}>a</button>
        <button id="b" @click=${() => set({ rows: state.b })}>b</button>
        <button id="clear" @click=${() => set({ rows: [] })}>clear</button>
        <input id="field" .value=${state.text} @input=${({ target }) => set({ text: target.value })}>
        <p id="echo">${state.text}</p>
        <table><tbody>${repeat(state.rows, byId, line)}</tbody></table>`;
    }),

  form: (host, values) =>
    run(host, values, (set) => {
      const field = ([id, value]) =>
        html`<div><label for=${id}>${id}</label><input id=${id} type="text" .value=${value} @input=${({ target }) => set({ [id]: target.value })}></div>`;
      return html`<p id="echo">${values.f0}</p>${Object.entries(values).map(field)}`;
    }),

  filter: (host, rows) =>
    run(
      host,
      { text: 'row' },
      (set, { text }) => html`
      <input id="field" .value=${text} @input=${({ target }) => set({ text: target.value })}>
      ${repeat(firstMatches(rows, text), byId, ({ label }) => html`<li>${label}</li>`)}`,
    ),
};
