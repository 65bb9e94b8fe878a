// Times this library beside its peers, interleaved in one browser, and prints Markdown. See docs/performance.md.
// Usage: npm run bench -- [--only vanilla,lit,project] [--workloads table,form,filter,yaml] [--rounds 5]
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { CHROME_ARGS, findChrome } from '../scripts/browser.mjs';
import { serve } from './server.mjs';

const SIZES = {
  table: ['1,000 rows', '10,000 rows'],
  form: ['500 fields', '5,000 fields'],
  filter: ['10,000 rows', '100,000 rows'],
  yaml: ['100 KB', '1 MB'],
};
const GIVE_UP_SECONDS = 60;

const { values: options } = parseArgs({
  options: {
    only: { type: 'string', default: 'vanilla,lit,project,alpine,reference' },
    workloads: { type: 'string', default: Object.keys(SIZES).join() },
    rounds: { type: 'string', default: '5' },
  },
});
const contenders = options.only.split(',');
const cases = options.workloads
  .split(',')
  .flatMap((workload) => SIZES[workload].map((size, at) => ({ workload, size, scale: 10 ** at })));

if (/alpine|reference/.test(options.only) && !existsSync(new URL('node_modules', import.meta.url))) {
  execSync('npm ci --ignore-scripts --no-audit --no-fund', {
    cwd: new URL('.', import.meta.url),
    stdio: ['ignore', 2, 2],
  });
}
const server = await serve(contenders);
const browser = await chromium.launch({ executablePath: findChrome(), args: CHROME_ARGS });

/** Samples by row of the report, then by contender. */
const samples = new Map();
const tooSlow = new Set();

function record(row, contender, values) {
  if (!samples.has(row)) samples.set(row, {});
  (samples.get(row)[contender] ??= []).push(...values);
}

async function measure(page, contender, { workload, size, scale }) {
  await page.goto(`${server.origin}/${contender}`);
  await page.waitForFunction(() => window.run);
  // Once at the usual size first, so that code is loaded and compiled.
  await page.evaluate((name) => window.run(name, 1), workload);
  const times = await page.evaluate((what) => window.run(...what), [workload, scale]);
  if (!times) return;
  for (const [operation, values] of Object.entries(times))
    record(`${workload}, ${size}: ${operation}`, contender, values);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize } = await devtools.send('Runtime.getHeapUsage');
  record(`${workload}, ${size}: heap, MiB`, contender, [{ total: usedSize / 2 ** 20 }]);
}

for (let round = 1; round <= Number(options.rounds); round++) {
  console.error(`Round ${round} of ${options.rounds}`);
  for (const each of cases) {
    for (const contender of contenders) {
      const name = `${contender} at ${each.workload}, ${each.size}`;
      if (tooSlow.has(name)) continue;
      const page = await browser.newPage();
      page.on('pageerror', (error) => console.error(`${name}: ${error.message}`));
      const late = sleep(GIVE_UP_SECONDS * 1000, true, { ref: false });
      if (await Promise.race([measure(page, contender, each), late])) tooSlow.add(name);
      await page.close();
    }
  }
}

const median = (row, contender, kind) => {
  const values = samples.get(row)?.[contender]?.map((sample) => sample[kind]);
  return values?.toSorted((a, b) => a - b)[values.length >> 1];
};
const format = (number) => number.toFixed(number < 100 ? 1 : 0);
const print = (cells) => console.log(`| ${cells.join(' | ')} |`);

console.log(
  `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}; medians of ${options.rounds} rounds.\n`,
);
print(['ms: total (script)', ...contenders]);
print(['---', ...contenders.map(() => '--:')]);
for (const row of samples.keys()) {
  const cells = contenders.map((contender) => {
    const [total, script] = [median(row, contender, 'total'), median(row, contender, 'script')];
    return total === undefined ? '–' : format(total) + (script === undefined ? '' : ` (${format(script)})`);
  });
  print([row, ...cells]);
}
const tableRows = [...samples.keys()].filter((row) => /^table/.test(row) && !/keystroke|heap/.test(row));
const logMean = (contender) =>
  tableRows.reduce((sum, row) => sum + Math.log(median(row, contender, 'total')), 0) / tableRows.length;
if (tableRows.length > 0) {
  print([
    `table mean ÷ ${contenders[0]}`,
    ...contenders.map((name) => Math.exp(logMean(name) - logMean(contenders[0])).toFixed(2)),
  ]);
}
for (const name of tooSlow) console.log(`\nNo end in ${GIVE_UP_SECONDS} s: ${name}.`);

await browser.close();
server.close();
