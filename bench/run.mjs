// Times this library beside its peers, interleaved in one browser, and prints Markdown. See docs/performance.md.
// Usage: npm run bench -- [--only vanilla,project] [--workloads table,form] [--rounds 5] [--sizes 100,1000]
import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { CHROME_ARGS, findChrome } from '../scripts/browser.mjs';
import { contenders } from './contenders/index.mjs';
import { installPeers } from './install.mjs';
import { openPage, openProcess } from './places.mjs';
import { report } from './report.mjs';
import { serve } from './server.mjs';
import * as known from './workloads/index.mjs';

const ROUNDS = 5;
const GIVE_UP_SECONDS = 60;

const text = { type: 'string' };
const { values: options } = parseArgs({ options: { only: text, workloads: text, rounds: text, sizes: text } });

/** The items of an option that is a list, if it was given. A wrong one ends the run. */
function listed(option, accepts, expected) {
  const items = options[option]?.split(',');
  const wrong = items?.find((item) => !accepts(item));
  if (wrong === undefined) return items;
  console.error(`--${option} takes ${expected}, not "${wrong}".`);
  process.exit(2);
}
const names = (option, all) => listed(option, (name) => all.includes(name), all.join(', '));
const numbers = (option) => listed(option, (item) => /^[1-9]\d*$/.test(item), 'whole numbers above 0')?.map(Number);

const entrants = (workload) => Object.keys(workload.pages ?? contenders);
const only = names('only', [...new Set(Object.values(known).flatMap(entrants))]);
const plans = (names('workloads', Object.keys(known)) ?? Object.keys(known)).map((name) => ({
  name,
  workload: { ...known[name], sizes: numbers('sizes') ?? known[name].sizes },
  rounds: numbers('rounds')?.[0] ?? known[name].rounds ?? ROUNDS,
  samples: [],
}));
const pairs = plans.flatMap((plan) =>
  entrants(plan.workload)
    .filter((contender) => only?.includes(contender) ?? !contenders[contender]?.onRequest)
    .map((contender) => ({ ...plan, contender })),
);

installPeers();
const server = await serve(pairs);
const browser = await chromium.launch({ executablePath: findChrome(), args: CHROME_ARGS });

/** Adds one round's samples. A case that fails keeps its `failure`, and later rounds stop before that size. */
async function measure(each) {
  const { workload, contender, part, samples } = each;
  const place = workload.node ? openProcess(each) : await openPage(browser, server.origin, each);
  const { patience = GIVE_UP_SECONDS } = workload;
  const late = sleep(patience * 1000, undefined, { ref: false }).then(() => {
    throw new Error(`No end in ${patience} s.`);
  });
  let [size] = workload.sizes;
  const run = (warming = false) =>
    Promise.race([late, place.run(size, { usual: size === workload.sizes[0], warming, part })]);
  try {
    // Once at the usual size first, so that code is loaded and compiled.
    each.absent = !(await run(true));
    for (size of workload.sizes) {
      if (each.absent || size === each.failure?.size) break;
      const figures = await run();
      if (workload.heap) figures['Heap, MiB'] = [{ total: (await place.heap()) / 2 ** 20 }];
      for (const [operation, values] of Object.entries(figures)) {
        samples.push(...values.map((value) => ({ contender, size, operation, ...value })));
      }
    }
  } catch (error) {
    each.failure = { size, reason: error.message.split('\n')[0] };
  }
  await place.close();
}

const cases = pairs.flatMap((pair) => (pair.workload.parts ?? [undefined]).map((part) => ({ ...pair, part })));
const lastRound = Math.max(...plans.map(({ rounds }) => rounds));
for (let round = 1; round <= lastRound; round++) {
  console.error(`Round ${round} of ${lastRound}`);
  for (const each of cases) {
    if (round <= each.rounds && !each.absent && each.failure?.size !== each.workload.sizes[0]) await measure(each);
  }
}

console.log(`Milliseconds, with the script's share in brackets.`);
console.log(`Chromium ${browser.version()}, Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}.`);
for (const { workload, samples, rounds } of plans) {
  if (samples.length > 0) console.log(`\n${report(workload, samples)}\n\nRounds: ${rounds}.`);
}
for (const { name, part, contender, failure } of cases.filter((each) => each.failure)) {
  console.log(`\nFailed: ${contender} in ${part ?? name}, at size ${failure.size}. ${failure.reason}`);
  process.exitCode = 1;
}

await browser.close();
server.close();
