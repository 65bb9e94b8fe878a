// Installs what a fresh clone lacks: the packages and, with --browser, a Chromium. It uses only Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { findChrome } from './browser.mjs';

const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
const modified = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  if (!succeeds('npm ci --include=dev --ignore-scripts --no-audit --no-fund')) process.exit(1);
}

if (process.argv.includes('--browser') && !findChrome()) {
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    succeeds(
      'apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends chromium fonts-liberation',
    );
  }
  if (!findChrome()) {
    console.error('The tests need a browser: install Chrome or Chromium, or set CHROME_PATH to the one that you have.');
    process.exit(1);
  }
}
