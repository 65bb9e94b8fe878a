// The benchmark's pages as RjBuilds. This library and the reference render the same ones.

const store = (path) => ({ what: 'setData', on: 'change', path, value: '<reactive-json:event-new-value>' });
const echo = (content) => ({ type: 'p', attributes: { id: 'echo' }, content });
const input = (path, id = 'field') => ({
  type: 'input',
  attributes: { id, type: 'text', value: path },
  actions: [store(path)],
});

export function table(data) {
  const button = (id, value) => ({
    type: 'button',
    attributes: { id },
    content: id,
    actions: [{ what: 'setData', on: 'click', path: '~~.rows', value }],
  });
  const link = (name, content, reaction) => ({
    type: 'td',
    content: [{ type: 'a', attributes: { class: name }, content, actions: [{ on: 'click', ...reaction }] }],
  });
  const rows = { type: 'Switch', content: '~~.rows', singleOption: { load: 'row' } };
  const row = {
    type: 'tr',
    actions: [{ what: 'setAttributeValue', name: 'class', value: 'on', when: '~.id', is: '~~.selected' }],
    content: [
      { type: 'td', content: '~.id' },
      link('select', '~.label', { what: 'setData', path: '~~.selected', value: '~.id' }),
      link('down', 'down', { what: 'moveData', target: 'currentTemplateData', increment: 1 }),
      link('remove', 'x', { what: 'removeData', target: 'currentTemplateData' }),
    ],
  };
  return {
    renderView: [
      button('a', '~~.a'),
      button('b', '~~.b'),
      button('clear', []),
      input('~~.text'),
      echo('~~.text'),
      { type: 'table', content: [{ type: 'tbody', content: [rows] }] },
    ],
    templates: { row },
    data,
  };
}

const textField = (name, path) => ({ type: 'TextField', label: name, dataLocation: path });

/** What a TextField shows, written in tags. */
export const labelledInput = (name, path) => ({
  type: 'div',
  content: [{ type: 'label', attributes: { for: name }, content: name }, input(path, name)],
});

export const form = (values, field = textField) => ({
  renderView: [echo('~~.values.f0'), ...Object.keys(values).map((name) => field(name, `~~.values.${name}`))],
  data: { values },
});

export const filter = (rows) => ({
  renderView: [
    input('~~.text'),
    {
      type: 'DataFilter',
      filters: [
        { subjectsWithProperty: 'label', andConditions: [{ whenFilterableData: 'label', contains: '~~.text' }] },
      ],
      content: [{ type: 'Switch', content: '~~.rows', singleOption: { load: 'row' }, paginated: true }],
    },
  ],
  templates: { row: { type: 'li', content: '~.label' } },
  data: { text: 'row', rows },
});

/** YAML of about `bytes` bytes: sections of text, bindings, conditions and reactions. It ends with `#end`. */
export function yaml(bytes) {
  const section = (n) => `  - type: section
    attributes: { class: part, id: part-${n} }
    content:
      - type: h2
        content: Part ${n}
      - type: p
        content: ["A sentence that is about as long as those on an ordinary page, in part ${n} of ", ~~.title]
        actions:
          - { what: hide, when: ~~.closed, is: ${n} }
      - type: button
        content: Close
        actions:
          - { what: setData, on: click, path: ~~.closed, value: ${n} }
`;
  let text = 'data: { title: the manual }\nrenderView:\n';
  for (let n = 1; text.length < bytes; n++) text += section(n);
  return `${text}  - { type: hr, attributes: { id: end } }\n`;
}
