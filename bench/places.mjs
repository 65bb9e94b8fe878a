// Where a case runs: a new page or a new Node process. Each gives `run(size, step)`, `heap()` in bytes, and `close()`.
import { fork } from 'node:child_process';

export async function openPage(browser, origin, { name, contender }) {
  const page = await browser.newPage();
  const failed = new Promise((_, fail) => page.on('pageerror', fail));
  const loaded = page.goto(`${origin}/${name}/${contender}/`).then(() => page.waitForFunction(() => window.run));
  const run = (...what) => loaded.then(() => page.evaluate((given) => window.run(...given), what));
  return {
    run: (size, step) => Promise.race([failed, run(size, step)]),
    async heap() {
      const devtools = await page.context().newCDPSession(page);
      await devtools.send('HeapProfiler.collectGarbage');
      return (await devtools.send('Runtime.getHeapUsage')).usedSize;
    },
    close: () => page.close(),
  };
}

export function openProcess({ name, contender }) {
  const child = fork(new URL('node-case.mjs', import.meta.url), [name, contender], {
    execArgv: ['--expose-gc'],
    // Standard output is the report's.
    stdio: ['ignore', 2, 2, 'ipc'],
  });
  const ended = new Promise((done) => child.once('exit', done));
  const ask = (message) =>
    new Promise((done, fail) => {
      ended.then((code) => fail(new Error(`Node ended with code ${code}.`)));
      child.once('message', done).send(message);
    });
  return { run: (size, step) => ask({ size, step }), heap: () => ask({ heap: true }), close: () => child.kill() };
}
