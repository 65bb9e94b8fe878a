import { render } from './render.mjs';

const WARM_UP = 20;

/** In MiB, once all that can go has gone. A closed window takes a turn of the event loop to let go. */
async function heap() {
  await new Promise((next) => setTimeout(next, 100));
  globalThis.gc();
  return [{ total: process.memoryUsage().heapUsed / 2 ** 20 }];
}

export default {
  title: "Rendering the gallery's order form in Node",
  sizes: [1000],
  unit: 'renders',
  node: true,
  rounds: 1,
  patience: 300,
  pages: { project: render },

  async run(render, count, { warming }) {
    const file = new URL('../../demo/pages/examples/order.yaml', import.meta.url);
    const repeat = async (times) => {
      for (let done = 0; done < times; done++) await render(file, { theme: 'default' });
    };
    if (warming) return repeat(WARM_UP).then(() => ({}));
    const before = await heap();
    const start = performance.now();
    await repeat(count);
    const rate = count / ((performance.now() - start) / 1000);
    return { 'Renders a second': [{ total: rate }], 'Heap before, MiB': before, 'Heap after, MiB': await heap() };
  },
};
