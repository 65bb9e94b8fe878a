// The browser files hold other people's code with its comments removed, so their licences ship beside them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licence of each package that the modules of these chunks come from. */
export function licencesOf(chunks) {
  const folders = chunks
    .flatMap(({ moduleIds = [] }) => moduleIds)
    .filter((id) => !id.startsWith('\0'))
    .map((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0])
    .filter(Boolean);
  return [...new Set(folders)]
    .sort()
    .map(describe)
    .join(`\n${'-'.repeat(80)}\n\n`);
}

function describe(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return `${[`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n')}\n`;
}
