// The same suite in Firefox, driven through WebDriver BiDi: `npm run test:firefox`.
import { chromeLauncher } from '@web/test-runner-chrome';
import { findFirefox, FIREFOX_PREFERENCES } from './browser.mjs';
import config from '../web-test-runner.config.mjs';

const executablePath = findFirefox();
if (!executablePath) {
  console.error('Install Firefox (firefox-esr on Debian), or set FIREFOX_PATH to the one that you have.');
  process.exit(1);
}

// Despite its name, this launcher starts whatever Puppeteer can.
const firefox = chromeLauncher({
  launchOptions: { browser: 'firefox', executablePath, extraPrefsFirefox: FIREFOX_PREFERENCES },
  async createPage({ context }) {
    const page = await context.newPage();
    // Puppeteer's own 30 seconds are too few on a busy machine.
    page.setDefaultNavigationTimeout(config.browserStartTimeout);
    return page;
  },
});

export default {
  ...config,
  browsers: [Object.assign(firefox, { name: 'Firefox' })],
  testRunnerHtml: (framework) => `<!doctype html>
    <html>
      <body>
        <script>globalThis.gc = () => TestUtils.gc();</script>
        <script type="module" src="${framework}"></script>
      </body>
    </html>`,
};
