import { Chart, registerables, type ChartConfiguration, type ChartDataset } from 'chart.js';
import { html, RjElement } from '../../index.ts';
import { darkPage } from './dark-page.ts';

Chart.register(...registerables);

const TYPES = ['bar', 'bubble', 'doughnut', 'line', 'pie', 'polarArea', 'radar', 'scatter'];

/** Chart.js changes what it is given, and the data must stay as it is. Unlike `structuredClone`, this keeps callbacks. */
function copy<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copy) as T;
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copy(inner)])) as T;
}

/** Chart.js knows a dataset by its identity: one that stays moves to its new values, and stays hidden if it was. */
function reuse(datasets: ChartDataset[], old: ChartDataset[]): ChartDataset[] {
  const left = [...old];
  return datasets.map((dataset) => {
    const index = left.findIndex(({ label, type }) => label === dataset.label && type === dataset.type);
    const [kept] = index < 0 ? [] : left.splice(index, 1);
    if (!kept) return dataset;
    for (const key of Object.keys(kept)) if (!(key in dataset)) Reflect.deleteProperty(kept, key);
    return Object.assign(kept, dataset);
  });
}

/**
 * Draws `data` as a chart of a `chartType`, with Chart.js's `options` and `plugins`.
 *
 * @tagname rj-chart-js
 */
export class ChartJS extends RjElement {
  static override readonly tag: string = 'rj-chart-js';
  // Chart.js takes its size from a positioned parent that holds nothing else. That passes on the height of its own.
  static override readonly rules = `
    .rj-chart { position: relative; min-width: 0; height: 100% }
    .rj-chart[data-auto-height] { width: 100%; min-height: 0; aspect-ratio: 2 }`;

  protected readonly fixedType?: string;
  #config?: ChartConfiguration;
  #chart?: Chart;
  #autoHeight = false;
  /** What a chart cannot change once it is made, as it is wanted and as it was. */
  #fixed = { wanted: '', made: '' };

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.#chart) this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A row that moves is back at once, and keeps its chart.
    queueMicrotask(() => this.isConnected || this.#destroy());
  }

  protected override render(): unknown {
    const { props, evaluate } = this;
    const type = this.fixedType ?? evaluate(props.chartType);
    const {
      data = evaluate(props.data),
      options = evaluate(props.options),
      plugins = evaluate(props.plugins),
      width = evaluate(props.width),
      height = evaluate(props.height),
      ...attributes
    } = this.evaluatedAttributes;
    this.#config = undefined;
    if (!type || !data) return undefined;
    const { datasets = [] } = data as { datasets?: unknown };
    if (!TYPES.includes(type as string)) {
      this.report(`There is no chart type ${JSON.stringify(type)}. Use one of: ${TYPES.join(', ')}.`);
    } else if (typeof data !== 'object' || Array.isArray(data) || !Array.isArray(datasets)) {
      this.report('The "data" of a chart must be a map with a list of "datasets".');
    } else {
      this.#config = copy({ type, data: { ...data, datasets }, options: options ?? {}, plugins }) as ChartConfiguration;
      this.#fixed.wanted = JSON.stringify([
        type,
        width,
        height,
        [plugins].flat().map((plugin) => Object(plugin).id as unknown),
      ]);
      // Before the canvas gets its new size, since a chart that ends gives it back the old one.
      if (this.#fixed.wanted !== this.#fixed.made) this.#destroy();
      const canvas = { role: 'img', 'aria-label': describe(this, this.#config), width, height, ...attributes };
      return html`<div class="rj-chart"><canvas ${this.spread(canvas)}></canvas></div>`;
    }
    return undefined;
  }

  protected override updated(): void {
    const config = this.#config;
    const chart = this.#chart;
    if (!config || !this.isConnected) return this.#destroy();
    const canvas = this.querySelector('canvas')!;
    if (!chart) this.#autoHeight = hasAutoHeight(canvas);
    // Such a chart takes the height of its parent, which may in turn take the chart's. The ratio then settles it.
    const fills = config.options?.maintainAspectRatio === false && config.options.responsive !== false;
    canvas.parentElement!.toggleAttribute('data-auto-height', fills && this.#autoHeight);
    try {
      if (chart) {
        chart.data = { ...config.data, datasets: reuse(config.data.datasets, chart.data.datasets) };
        chart.options = config.options!;
        chart.update();
      } else {
        this.#chart = new Chart(canvas, { ...config, plugins: [darkPage, config.plugins ?? []].flat() });
        this.#fixed.made = this.#fixed.wanted;
      }
    } catch (error) {
      this.#chart = Chart.getChart(canvas);
      this.#destroy();
      this.report(error);
    }
  }

  #destroy(): void {
    this.#chart?.destroy();
    this.#chart = undefined;
  }
}

/** Before a chart sizes it, a canvas that nothing gives a height is twice as wide as it is high, or is hidden. */
const hasAutoHeight = (canvas: HTMLCanvasElement): boolean =>
  !canvas.hasAttribute('height') &&
  !/\d[a-z]/.test(canvas.style.height) &&
  (canvas.style.height === 'auto' || Math.abs(canvas.clientWidth - 2 * canvas.clientHeight) <= 2);

/** A name for those who cannot see the canvas, where the document gives none. */
function describe(chart: ChartJS, { data }: ChartConfiguration): string {
  const labels = data.datasets.map((dataset) => dataset?.label).filter(Boolean);
  return labels.length > 0
    ? RjElement.say(chart, 'rj.chartOf', 'Chart: {labels}', { labels: labels.join(', ') })
    : RjElement.say(chart, 'rj.chart', 'Chart');
}
