// Writes demo/dist/: the library as a page gets it, and the playground's script.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const cwd = fileURLToPath(new URL('../..', import.meta.url));

export async function buildDemo() {
  execFileSync(process.execPath, ['scripts/build.mjs', '--browser', 'demo/dist'], { cwd, stdio: 'inherit' });
  await build({ cwd, input: 'demo/playground/main.ts', output: { file: 'demo/dist/playground.js', minify: true } });
}
