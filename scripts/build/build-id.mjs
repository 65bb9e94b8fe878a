// All chunks of a build carry one id. A cached chunk then never meets another build's entry, and the entry, which
// names every chunk, is smaller than with a hash for each.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export function buildId() {
  const sources = ['src', 'elements', 'scripts/build']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)))
    .filter((path) => /\.(ts|mjs)$/.test(path));
  const hash = createHash('sha256');
  for (const path of ['package-lock.json', ...sources.sort()]) hash.update(readFileSync(path));
  return hash.digest('hex').slice(0, 8);
}
