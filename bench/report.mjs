// Turns a workload's samples into a Markdown table. A sample is `{ contender, size, operation, total, script? }`.
import { contenders } from './contenders/index.mjs';

const distinct = (samples, key) => [...new Set(samples.map((sample) => sample[key]))];
const where = (samples, wanted) =>
  samples.filter((sample) => Object.entries(wanted).every(([key, value]) => sample[key] === value));
const median = (samples, kind = 'total') =>
  samples.map((sample) => sample[kind]).sort((a, b) => a - b)[samples.length >> 1];

const titleOf = (contender) => contenders[contender]?.title ?? contender;
const sizeOf = (size, unit) => `${size.toLocaleString('en')} ${unit}`;
const format = (number, digits = number < 100 ? 1 : 0) => (Number.isFinite(number) ? number.toFixed(digits) : '–');

function figure(samples) {
  const script = median(samples, 'script');
  return format(median(samples)) + (script === undefined ? '' : ` (${format(script)})`);
}

const table = (head, rows) =>
  [['', ...head], ['---', ...head.map(() => '--:')], ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function byContender({ sizes, unit, inMean }, samples) {
  const columns = distinct(samples, 'contender');
  const lines = distinct(samples, 'operation')
    .flatMap((operation) => sizes.map((size) => ({ operation, size })))
    .filter((line) => where(samples, line).length > 0);
  const row = (line) => [
    `${line.operation}: ${sizeOf(line.size, unit)}`,
    ...columns.map((contender) => figure(where(samples, { ...line, contender }))),
  ];
  const counted = lines.filter(({ operation }) => inMean?.(operation));
  if (counted.length === 0) return table(columns.map(titleOf), lines.map(row));
  const logMean = (contender) =>
    counted.reduce((sum, line) => sum + Math.log(median(where(samples, { ...line, contender }))), 0) / counted.length;
  const mean = [
    `**Geometric mean ÷ ${titleOf(columns[0])}**`,
    ...columns.map((contender) => format(Math.exp(logMean(contender) - logMean(columns[0])), 2)),
  ];
  const others = lines.filter((line) => !counted.includes(line));
  return table(columns.map(titleOf), [...counted.map(row), mean, ...others.map(row)]);
}

function bySize({ sizes, unit }, samples) {
  const rows = distinct(samples, 'operation').map((operation) => {
    const cells = sizes.map((size) => where(samples, { operation, size }));
    return [operation, ...cells.map(figure), format(median(cells.at(-1)) / median(cells[0]))];
  });
  return table([...sizes.map((size) => sizeOf(size, unit)), 'Ratio'], rows);
}

export const report = (workload, samples) =>
  `## ${workload.title}\n\n${(workload.growth ? bySize : byContender)(workload, samples)}`;
