import { createHash, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type { Diagnostic } from '../src/diagnostics/index.ts';
import type { Job, Outcome } from './job.ts';

/** The engine, compiled once. Each render runs it afresh, in a window of its own. */
let engine: Script | undefined;

function compile(): Script {
  // Not written in place, where the bundler would take the file for an asset.
  const beside = import.meta.url;
  const file = new URL('server-page.js', beside);
  return new Script(readFileSync(file, 'utf8'), { filename: file.href });
}

export async function render(job: Job): Promise<Outcome> {
  // Not before the first render: it takes about a second.
  const { JSDOM, VirtualConsole } = await import('jsdom');
  const uncaught: Diagnostic[] = [];
  const virtualConsole = new VirtualConsole().on('jsdomError', (error: Error & { type?: string }) => {
    if (error.type === 'unhandled-exception') uncaught.push({ code: 'plugin', message: error.message });
  });
  const page = new JSDOM('<!doctype html>', {
    url: 'https://page.invalid/',
    runScripts: 'outside-only',
    virtualConsole,
  });
  try {
    (engine ??= compile()).runInContext(page.getInternalVMContext());
    // What the ids start with, for now. No data can hold it.
    const stem = randomUUID();
    const { markup, problems } = await (page.window.ReactiveJson.render({ ...job, stem }) as Promise<Outcome>);
    // Copied, since an object of that window would keep all of it in memory.
    return { markup: withSteadyIds(markup, stem), problems: structuredClone([...problems, ...uncaught]) };
  } finally {
    page.window.close();
  }
}

/** The same input gives the same bytes, so a site's build changes only where its content did. */
function withSteadyIds(markup: string, stem: string): string {
  const parts = markup.split(stem);
  return parts.join(createHash('sha256').update(parts.join('')).digest('hex').slice(0, 8));
}
