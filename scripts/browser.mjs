// Finds a browser, and says how the tests and the benchmark start it.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/opt/google/chrome/chrome',
  '/snap/bin/chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((name) => process.env[name])
    .map((name) => join(process.env[name], 'Google', 'Chrome', 'Application', 'chrome.exe')),
];

function find(setting, names, places) {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return [setting, ...onPath, ...places].find((path) => path && existsSync(path));
}

/** The path of a Chrome or Chromium, or `undefined` if there is none. */
export const findChrome = () => find(process.env.CHROME_PATH, NAMES, USUAL_PLACES);

export const findFirefox = () =>
  find(
    process.env.FIREFOX_PATH,
    ['firefox', 'firefox-esr', 'firefox.exe'],
    ['/Applications/Firefox.app/Contents/MacOS/firefox'],
  );

export const findWebKitDriver = () => find(process.env.WEBKIT_DRIVER_PATH, ['WebKitWebDriver'], []);

export const findXvfb = () => find(undefined, ['Xvfb'], []);

export const hasDisplay = () => Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

export const CHROME_ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--js-flags=--expose-gc',
  // Nothing that a test renders can reach beyond this machine.
  '--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1 , EXCLUDE localhost',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export const FIREFOX_PREFERENCES = {
  // Nothing that a test renders can reach beyond this machine.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  // For `TestUtils.gc()`.
  'dom.testing.testutils.enabled': true,
};
