import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import { selectOptionPlugin, sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { CHROME_ARGS, findChrome } from './scripts/browser.mjs';
import { endpointsPlugin } from './test/support/endpoints-plugin.mjs';

/** highlight.js has its core only as CommonJS, which requires nothing. */
const highlightCore = {
  name: 'highlight-core',
  transform: ({ path, body }) =>
    path.endsWith('/highlight.js/lib/core.js')
      ? `const module = {};\n${body}\nexport default module.exports;`
      : undefined,
};

/** Mermaid is an optional peer: as on a page without a bundler, its name leads nowhere. */
const withoutMermaid = {
  name: 'without-mermaid',
  resolveImport: ({ source }) => (source === 'mermaid' ? source : undefined),
};

/** Gives a test the markup that the built package renders in Node. */
const renderCommand = {
  name: 'render',
  async executeCommand({ command, payload }) {
    if (command !== 'render') return undefined;
    const { renderToString } = await import('./dist/server.js');
    return renderToString(payload.rjBuild, payload.options);
  },
};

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
    renderCommand,
    highlightCore,
    withoutMermaid,
  ],
  // Tests read diagnostics from `rj-error`, and failed requests from their own assertions.
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('[reactive-json]'),
  testFramework: { config: { timeout: 30_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
};
