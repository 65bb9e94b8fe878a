// The same suite in WebKitGTK, driven through WebDriver: `npm run test:webkit`.
import { findWebKitDriver, findXvfb, hasDisplay } from './browser.mjs';
import { webkitLauncher } from './webkit/launcher.mjs';
import config from '../web-test-runner.config.mjs';

function missing(advice) {
  console.error(advice);
  process.exit(1);
}

const driver =
  findWebKitDriver() ??
  missing(
    'Install WebKitGTK and its driver (webkit2gtk-driver on Debian), or set WEBKIT_DRIVER_PATH to your WebKitWebDriver.',
  );

const xvfb = hasDisplay()
  ? undefined
  : (findXvfb() ?? missing('WebKit needs a display: install Xvfb (xvfb on Debian).'));

/** WebKitGTK loses a request that it sends just as the server closes an idle connection, where others repeat it. */
const keepConnections = {
  name: 'keep-connections',
  serverStart: ({ server }) => void (server.keepAliveTimeout = 0),
};

export default {
  ...config,
  plugins: [...config.plugins, keepConnections],
  browsers: [webkitLauncher({ driver, xvfb })],
};
