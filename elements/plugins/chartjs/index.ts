import type { PluginCollection } from '../../index.ts';
import { ChartJS } from './chart.ts';

const fixed = (type: string, name: string): typeof ChartJS =>
  class extends ChartJS {
    static override readonly tag = `rj-${name}-chart`;
    protected override readonly fixedType = type;
  };

/** Charts on Chart.js, which follow their data. */
export const chartjsPlugin: PluginCollection = {
  element: {
    ChartJS,
    BarChart: fixed('bar', 'bar'),
    DoughnutChart: fixed('doughnut', 'doughnut'),
    LineChart: fixed('line', 'line'),
    PolarAreaChart: fixed('polarArea', 'polar-area'),
  },
};
