import { echoed, newHost, time } from '../page.mjs';

/** Times compare only if every contender shows `<div><label for>…</label><input id type="text"></div>` for a field. */
function checkMarkup(inputs, values) {
  Object.entries(values).forEach(([name, value], at) => {
    const input = inputs[at];
    const wrapper = input.parentElement;
    const label = wrapper.firstElementChild;
    const shape = wrapper.childElementCount === 2 && input.matches('div > label + input[id][type=text]');
    if (!shape || label.htmlFor !== input.id || label.textContent !== name || input.value !== value) {
      throw new Error(`The field ${name} is not like the other contenders': ${wrapper.outerHTML}`);
    }
  });
}

export default {
  title: 'A form',
  sizes: [500, 5000],
  unit: 'fields',
  heap: true,

  async run(show, count) {
    const values = Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}`, `value ${at}`]));
    const host = newHost();
    const inputs = host.getElementsByTagName('input');
    const render = await time(
      () => show(host, values),
      () => inputs[count - 1]?.value === `value ${count - 1}`,
    );
    checkMarkup(inputs, values);
    return { 'First render': render, 'A keystroke': await echoed() };
  },
};
