import { Chart } from 'chart.js';
import { chartjsPlugin } from '../../../elements/plugins/chartjs/index.ts';
import { expectAccessible } from '../../support/axe.ts';
import { $, $$, codes, errors, expect, mount, until, write } from '../../support/page.ts';

const show = (renderView, data = { harvest: [3, 5] }) => mount({ renderView, data }, { plugins: chartjsPlugin });
const data = { labels: ['May', 'June'], datasets: [{ label: 'Peas', data: '~~.harvest' }] };
const chart = () => Chart.getChart($('canvas'));

describe('charts', () => {
  it('have four fixed types, and draw', async () => {
    const names = ['BarChart', 'LineChart', 'DoughnutChart', 'PolarAreaChart'];
    const root = await show(names.map((type) => ({ type, data, options: { animation: false } })));
    const charts = $$('canvas').map((canvas) => Chart.getChart(canvas));
    expect(charts.map(({ config }) => config.type)).to.deep.equal(['bar', 'line', 'doughnut', 'polarArea']);
    await until(() =>
      charts.every(({ ctx, width, height }) => ctx.getImageData(0, 0, width, height).data.some(Boolean)),
    );
    expect($('canvas').ariaLabel).to.equal('Chart: Peas');
    await expectAccessible(root);
  });

  for (const [outer, inner, height] of [
    ['auto', 'auto', 300],
    ['auto', '100%', 300],
    ['auto', '120px', 120],
    ['200px', 'auto', 200],
  ]) {
    it(`are ${height}px high with a height of ${inner} in a parent whose height is ${outer}`, async () => {
      const attributes = { style: { width: '100%', height: inner } };
      const content = { type: 'LineChart', attributes, data, options: { maintainAspectRatio: false } };
      await show({ type: 'div', attributes: { style: { width: '600px', height: outer } }, content });
      await until(() => chart().width === 600 && chart().height === height);
    });
  }

  it('follow their data in place, keep a hidden dataset hidden, and leave the data alone', async () => {
    const root = await show(
      { type: 'BarChart', data, options: { indexAxis: '~~.axis' } },
      { harvest: [3, 5], axis: 'x' },
    );
    const first = chart();
    first.hide(0);
    await write(root, 'harvest.1', 8);
    await write(root, 'axis', 'y');
    expect([chart() === first, first.isDatasetVisible(0), first.options.indexAxis]).to.deep.equal([true, false, 'y']);
    expect([...first.data.datasets[0].data]).to.deep.equal([3, 8]);
    expect(Object.getOwnPropertyNames(root.data.harvest)).to.deep.equal(['0', '1', 'length']);
  });

  it('change type, and end with their node', async () => {
    const actions = [{ what: 'hide', when: '~~.kind', is: 'none' }];
    const root = await show({ type: 'ChartJS', chartType: '~~.kind', data, actions }, { harvest: [1, 2], kind: 'pie' });
    await write(root, 'kind', 'radar');
    expect(chart().config.type).to.equal('radar');
    await write(root, 'kind', 'none');
    await until(() => Object.keys(Chart.instances), []);
  });

  it('take a size, and let attributes beat their other keys', async () => {
    const options = { responsive: false };
    await show({
      type: 'LineChart',
      data,
      options,
      width: 200,
      height: 90,
      attributes: { height: 120, 'aria-label': 'Yield' },
    });
    expect([chart().width, chart().height, $('canvas').ariaLabel]).to.deep.equal([200, 120, 'Yield']);
  });

  it('fill a parent that has a height, when they need keep no ratio', async () => {
    const content = { type: 'BarChart', data, options: { maintainAspectRatio: false } };
    await show({ type: 'div', attributes: { style: { height: 333 } }, content });
    await until(() => chart().height, 333);
  });

  it('write in the colour of a dark page, where the document chose none', async () => {
    const content = { type: 'BarChart', data, options: { scales: { y: { ticks: { color: 'red' } } } } };
    const root = await show({ type: 'div', attributes: { style: { color: 'white' } }, content });
    const colours = ({ scales: { x, y }, legend }) => [
      legend.legendItems[0].fontColor,
      x.options.ticks.color,
      x.options.grid.color,
      y.options.ticks.color,
    ];
    const wanted = ['rgb(255, 255, 255)', 'rgb(255, 255, 255)', 'rgba(255, 255, 255, 0.2)', 'red'];
    expect(colours(chart())).to.deep.equal(wanted);
    await write(root, 'harvest.0', 1);
    expect(colours(chart())).to.deep.equal(wanted);
  });

  it('wait for their data', async () => {
    const root = await show({ type: 'BarChart', data: '~~.later' });
    expect([$('canvas'), codes()]).to.deep.equal([null, []]);
    await write(root, 'later', { datasets: [] });
    expect(chart().config.type).to.equal('bar');
  });

  for (const [name, node, message] of [
    ['an unknown type', { type: 'ChartJS', chartType: 'donut', data }, 'doughnut'],
    ['data of the wrong shape', { type: 'BarChart', data: '~~.harvest' }, '"datasets"'],
  ]) {
    it(`report ${name}`, async () => {
      await show([node, { type: 'p' }]);
      await until(codes, ['plugin']);
      expect(errors[0].message).to.include(message);
      expect($$('canvas, p')).to.have.length(1);
    });
  }
});
