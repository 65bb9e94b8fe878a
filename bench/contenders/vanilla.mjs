// The floor: DOM calls written for each page.
import { firstMatches } from './matches.mjs';

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

export default {
  table(host, data) {
    host.innerHTML =
      '<button id=a>a</button><button id=b>b</button><button id=clear>clear</button><input id=field><p id=echo></p><table><tbody></tbody></table>';
    const body = host.querySelector('tbody');
    const model = element('tr', {
      innerHTML:
        '<td> </td><td><a class=select> </a></td><td><a class=down>down</a></td><td><a class=remove>x</a></td>',
    });
    const label = (tr) => tr.children[1].firstChild.firstChild;
    let rows = [];
    let selected;
    const show = (next) => {
      if (next[0]?.id === rows[0]?.id) {
        next.forEach((row, at) => row.label !== rows[at].label && (label(body.children[at]).data = row.label));
      } else {
        body.textContent = '';
        for (const row of next) {
          const tr = model.cloneNode(true);
          tr.firstChild.firstChild.data = row.id;
          label(tr).data = row.label;
          body.append(tr);
        }
      }
      rows = next;
    };
    host.onclick = ({ target }) => {
      const tr = target.closest('tr');
      if (!tr) show(data[target.id] ?? []);
      else if (target.className === 'remove') tr.remove();
      else if (target.className === 'down') tr.nextSibling.after(tr);
      else {
        selected?.classList.remove('on');
        (selected = tr).classList.add('on');
      }
    };
    host.oninput = ({ target }) => (host.querySelector('#echo').textContent = target.value);
  },

  form(host, values) {
    const echo = host.appendChild(element('p', { id: 'echo', textContent: values.f0 }));
    for (const [id, value] of Object.entries(values)) {
      host
        .appendChild(element('div'))
        .append(element('label', { htmlFor: id, textContent: id }), element('input', { id, type: 'text', value }));
    }
    host.oninput = ({ target }) => {
      values[target.id] = target.value;
      echo.textContent = values.f0;
    };
  },

  filter(host, rows) {
    const [field, list] = [element('input', { id: 'field', value: 'row' }), element('div')];
    field.oninput = () =>
      list.replaceChildren(
        ...firstMatches(rows, field.value).map(({ label }) => element('li', { textContent: label })),
      );
    field.oninput();
    host.append(field, list);
  },
};
