import { $, keystrokes, makeRows, newHost, until } from '../page.mjs';

export default {
  title: 'A filter',
  sizes: [10_000, 100_000],
  unit: 'paged rows',
  heap: true,

  async run(show, count) {
    const all = makeRows(count);
    show(newHost(), all);
    await until(() => $('li'));
    const texts = ['row 2', 'row 24', 'row 241'];
    const first = new Map(texts.map((text) => [text, all.find(({ label }) => label.includes(text))?.label]));
    return { 'A keystroke': await keystrokes(texts, (text) => $('li')?.textContent === first.get(text)) };
  },
};
