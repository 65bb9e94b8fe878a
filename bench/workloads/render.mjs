export async function render(rjBuild, options) {
  const { renderToString } = await import(new URL('../../dist/server.js', import.meta.url));
  return renderToString(rjBuild, options);
}

const list = { type: 'Switch', content: '~~.rows', singleOption: { load: 'row' } };
const cells = ['~.id', { type: 'a', content: '~.label' }].map((content) => ({ type: 'td', content }));

export default {
  title: 'Rendering a table in Node',
  sizes: [1000, 10_000],
  unit: 'rows',
  node: true,
  growth: true,
  pages: { project: render },

  async run(render, count) {
    const rjBuild = {
      renderView: { type: 'table', content: { type: 'tbody', content: list } },
      templates: { row: { type: 'tr', content: cells } },
      data: { rows: Array.from({ length: count }, (_, id) => ({ id, label: `Row ${id}` })) },
    };
    const start = performance.now();
    await render(rjBuild);
    return { Render: [{ total: performance.now() - start }] };
  },
};
