// Runs inside jsdom: gives a root its document as a page would, and writes down what it shows.
import './shims.ts';
import { lazyElements } from '../../elements/chunks.ts';
import '../../elements/index.ts';
import { RjError, workAhead, type Problem } from '../../src/base/index.ts';
import type { Diagnostic } from '../../src/diagnostics/index.ts';
import { RENDERED } from '../../src/view/index.ts';
import type { Job, Outcome } from '../job.ts';
import { forNode } from './plugins.ts';
import { serialiseChildren } from './serialise.ts';
import { styleTags } from './sheets.ts';

export async function render({
  rjBuild,
  url,
  read,
  stem,
  data,
  lang,
  theme,
  plugins,
}: Job & { stem: string }): Promise<Outcome> {
  let ids = 0;
  workAhead({
    nextId: () => `${stem}${++ids}`,
    async read(file) {
      try {
        return await read(file);
      } catch (error) {
        const { problem, message } = error as Error & { problem?: Problem };
        throw new RjError(problem?.code ?? 'load', message);
      }
    },
  });
  if (lang) document.documentElement.lang = lang;
  const root = document.createElement('reactive-json-root');
  const problems: Diagnostic[] = [];
  root.addEventListener('rj-error', ({ detail }) => problems.push(detail));
  Object.assign(root, { rjBuild, rjBuildUrl: url, dataOverride: data, theme, plugins: forNode(plugins) });
  document.body.append(root);
  await root.updateComplete;
  // Lit's updates and mutation observers may have work left. None of it needs more than microtasks.
  await new Promise((resolve) => setTimeout(resolve));
  await root.updateComplete;
  const markup = `${styleTags(`${RENDERED}="${chunksUsed()}"`)}${serialiseChildren(root)}<template ${RENDERED}></template>`;
  return { markup, problems };
}

/** A chunk has no name that holds from one build to the next, so one of its elements stands for it. */
function chunksUsed(): string {
  const names = new Map(Object.entries(lazyElements).map(([name, { chunk }]) => [chunk, name]));
  return [...names].flatMap(([chunk, name]) => (chunk.loaded ? name : [])).join(' ');
}
