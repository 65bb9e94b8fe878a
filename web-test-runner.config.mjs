import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import { selectOptionPlugin, sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { CHROME_ARGS, findChrome } from './scripts/browser.mjs';
import { endpointsPlugin } from './test/support/endpoints-plugin.mjs';

export default {
  files: 'test/**/*.test.ts',
  hostname: '127.0.0.1',
  nodeResolve: { browser: true, exportConditions: ['production'] },
  // Real input goes to the page that has the focus.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: { executablePath: findChrome(), args: CHROME_ARGS } })],
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022' }),
    sendKeysPlugin(),
    sendMousePlugin(),
    selectOptionPlugin(),
    endpointsPlugin(),
  ],
  // Tests read diagnostics from `rj-error`, and failed requests from their own assertions.
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('[reactive-json]'),
  testFramework: { config: { timeout: 30_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
};
