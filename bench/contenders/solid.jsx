// Each page as a Solid programmer would write it, compiled by Solid's own JSX compiler.
import { batch, createSelector, createSignal, For } from 'solid-js';
import { createStore } from 'solid-js/store';
import { render } from 'solid-js/web';
import { firstMatches } from './matches.mjs';

function Table({ a, b }) {
  const [rows, setRows] = createSignal([]);
  const [text, setText] = createSignal('');
  const [selected, select] = createSignal(0);
  const isSelected = createSelector(selected);

  // A signal for each label spares the rows a store's proxies. A row that is already shown keeps its DOM.
  const load = (records) =>
    batch(() => {
      const shown = new Map(rows().map((row) => [row.id, row]));
      const toRow = (record) => {
        const row = shown.get(record.id);
        if (row) return (row.setLabel(record.label), row);
        const [label, setLabel] = createSignal(record.label);
        return { id: record.id, label, setLabel };
      };
      setRows(records.map(toRow));
    });
  const down = (row) => {
    const at = rows().indexOf(row);
    setRows(rows().toSpliced(at, 2, rows()[at + 1], row));
  };
  const remove = (row) => setRows(rows().filter((other) => other !== row));

  return (
    <>
      <button id="a" onClick={[load, a]}>
        a
      </button>
      <button id="b" onClick={[load, b]}>
        b
      </button>
      <button id="clear" onClick={() => setRows([])}>
        clear
      </button>
      <input id="field" value={text()} onInput={({ target }) => setText(target.value)} />
      <p id="echo">{text()}</p>
      <table>
        <tbody>
          <For each={rows()}>
            {(row) => {
              const { id, label } = row;
              return (
                <tr class={isSelected(id) ? 'on' : undefined}>
                  <td>{id}</td>
                  <td>
                    <a class="select" onClick={[select, id]}>
                      {label()}
                    </a>
                  </td>
                  <td>
                    <a class="down" onClick={[down, row]}>
                      down
                    </a>
                  </td>
                  <td>
                    <a class="remove" onClick={[remove, row]}>
                      x
                    </a>
                  </td>
                </tr>
              );
            }}
          </For>
        </tbody>
      </table>
    </>
  );
}

function Form({ initial }) {
  const [values, setValues] = createStore(initial);
  return (
    <>
      <p id="echo">{values.f0}</p>
      <For each={Object.keys(initial)}>
        {(id) => (
          <div>
            <label for={id}>{id}</label>
            <input id={id} type="text" value={values[id]} onInput={({ target }) => setValues(id, target.value)} />
          </div>
        )}
      </For>
    </>
  );
}

function Filter({ rows }) {
  const [text, setText] = createSignal('row');
  return (
    <>
      <input id="field" value={text()} onInput={({ target }) => setText(target.value)} />
      <For each={firstMatches(rows, text())}>{({ label }) => <li>{label}</li>}</For>
    </>
  );
}

export default {
  table: (host, { a, b }) => render(() => <Table a={a} b={b} />, host),
  form: (host, values) => render(() => <Form initial={values} />, host),
  filter: (host, rows) => render(() => <Filter rows={rows} />, host),
};
