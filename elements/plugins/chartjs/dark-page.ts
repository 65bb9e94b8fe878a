import { Chart, type Plugin } from 'chart.js';
import { color } from 'chart.js/helpers';

type Part = { color?: unknown; backdropColor?: unknown } | undefined;

const PARTS = ['ticks', 'title', 'pointLabels', 'grid', 'border', 'angleLines'];

/**
 * Chart.js writes in dark grey, whatever is behind it. Where the page's text is light, this puts that colour in the
 * place of the defaults. The defaults themselves stay, since the page may have charts of its own.
 */
export const darkPage: Plugin = {
  id: 'rjDarkPage',
  beforeUpdate({ canvas, config: { options = {} } }) {
    const text = getComputedStyle(canvas).color;
    const { r = 0, g = 0, b = 0 } = color(text).rgb ?? {};
    if (r + g + b < 384) return;
    options.color ??= text;
    if (options.plugins?.title) options.plugins.title.color ??= text;
    for (const scale of Object.values(options.scales ?? {}) as Record<string, Part>[]) {
      for (const part of PARTS.flatMap((name) => scale[name] ?? [])) {
        if (part.color === Chart.defaults.color) Object.assign(part, { color: text, backdropColor: 'transparent' });
        else if (part.color === Chart.defaults.borderColor) part.color = color(text).alpha(0.2).rgbString();
      }
    }
  },
};
