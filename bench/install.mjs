import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const here = (path) => new URL(path, import.meta.url);
const read = (path) => (existsSync(here(path)) ? JSON.parse(readFileSync(here(path), 'utf8')) : {});

/** Installs the peers under bench/, unless each is there in the version that package.json names. */
export function installPeers() {
  const peers = Object.entries(read('package.json').dependencies);
  if (peers.every(([name, version]) => read(`node_modules/${name}/package.json`).version === version)) return;
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: here('.'), stdio: ['ignore', 2, 2] });
}
