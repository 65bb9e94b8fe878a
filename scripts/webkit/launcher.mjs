import { Browser } from './browser.mjs';
import { inputOf } from './input.mjs';

/** All pages share one process, which keeps gigabytes after a long file and may then hang in a later one. */
const LIFETIME = 15_000;

/** WebKitGTK's browser now and then crashes as it starts, before any page, and its driver goes on waiting for it. */
async function openBrowser(programs, tries = 4) {
  const browser = new Browser();
  try {
    await browser.open(programs);
    return browser;
  } catch (error) {
    browser.close();
    if (tries === 1) throw error;
    console.warn(`Starting WebKit again. ${error.message}`);
    return openBrowser(programs, tries - 1);
  }
}

/** Runs one test file at a time. A browser that hangs or crashes is replaced, so only that file fails. */
export function webkitLauncher(programs) {
  let browser;
  let activeId;
  let openedAt;

  function close() {
    browser?.close();
    browser = undefined;
  }

  async function clear() {
    await browser?.send('DELETE', '/actions');
    await browser?.send('POST', '/url', { url: 'about:blank' });
  }

  return {
    name: 'WebKit',
    // The runner's commands choose by this how to talk to `getPage()`.
    type: 'puppeteer',
    concurrency: 1,
    getPage: () => inputOf(browser),
    isActive: (id) => id === activeId,
    getBrowserUrl: () => browser?.send('GET', '/url'),

    initialize() {
      // Left to themselves, these signals skip the `exit` event, at which the browser is closed.
      for (const signal of ['SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));
    },

    async startSession(id, url) {
      activeId = id;
      if (!browser || Date.now() - openedAt > LIFETIME) {
        close();
        browser = await openBrowser(programs);
        openedAt = Date.now();
      }
      await browser.send('POST', '/url', { url });
    },

    async stopSession() {
      activeId = undefined;
      await clear().catch(close);
      return {};
    },

    stop: async () => close(),

    async startDebugSession() {
      throw new Error('WebKit has no debug session: use --manual, and open the address in a browser.');
    },
  };
}
