import { $, mount } from '../../support/page.ts';

/** One field on `~~.v`. */
export const mountField = (node, data = {}, properties = {}) =>
  mount({ renderView: [{ dataLocation: '~~.v', ...node }], data }, properties);

/** Views in a form, above a button `#send` that adds to `~~.sent` and a button `#undo`. */
export const mountForm = (content, data = {}, { attributes, actions = [] } = {}) =>
  mount({
    renderView: [
      {
        type: 'form',
        attributes,
        actions: [{ what: 'addData', on: 'submit', path: '~~.sent', value: true }, ...actions],
        content: [
          content,
          { type: 'button', content: 'Send', attributes: { id: 'send' } },
          { type: 'button', content: 'Reset', attributes: { id: 'undo', type: 'reset' } },
        ],
      },
    ],
    data,
  });

export const timesSent = (root) => root.data.sent?.length ?? 0;

export const message = () => $('.rj-field-error')?.textContent;

/** Lets the timers that are already set run. */
export const nextTask = () => new Promise((done) => setTimeout(done));

/** Enters a whole value, as a picker of the browser does: no test can reach into those. */
export function pick(input, value) {
  if (input.type === 'file') {
    const chosen = new DataTransfer();
    for (const file of value) chosen.items.add(file);
    input.files = chosen.files;
  } else input.value = value;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}

/** The tags in an element, as in `div(label input)`. */
export const outline = (element) =>
  [...element.children]
    .map((child) => (child.children.length > 0 ? `${child.localName}(${outline(child)})` : child.localName))
    .join(' ');
