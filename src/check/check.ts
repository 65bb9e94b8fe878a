import { explain, outlineOf, type Finding, type Written } from '../document/advice/explain.ts';
import { amending, reportWithin } from '../document/nested.ts';
import { readDocument } from '../document/read.ts';
import type { Diagnostic } from '../document/reporter.ts';
import type { Source } from '../document/source.ts';
import { extras } from '../extras/load.ts';
import { compileSources } from '../http/data-sources.ts';
import { LIMITS } from '../limits.ts';
import type { Registry } from '../plugins/registry.ts';
import { toProblem, type Problem, type Report } from '../problems.ts';
import { isRecord, readKey, type Fields } from '../store/data.ts';
import { findChangedValues } from './changed-values.ts';
import { findEndless } from './endless.ts';
import { Inspector } from './inspector.ts';
import { Linter } from './lint.ts';

export interface Verdict extends Diagnostic {
  /** An error is what a page would report. With a warning the document runs, though perhaps not as it was meant to. */
  severity: 'error' | 'warning';
}

const TOO_MANY: Finding = { code: 'limit', message: 'There are too many problems to report.' };

/** All that is wrong with the text of a document, in the order of its lines. The plugins must be loaded already. */
export async function check(text: string, plugins: Registry): Promise<Verdict[]> {
  await extras.load();
  const findings = await examine(text, plugins, 0);
  // Of what is said about one path, the errors say enough.
  const faulty = new Set(findings.filter(({ warning }) => !warning).map(({ path }) => path?.join('.')));
  const verdicts = new Map<string, Verdict>();
  for (const { code, message, path, line, column, warning } of findings) {
    const identity = JSON.stringify([message, line, column]);
    if (verdicts.has(identity) || (warning && path && faulty.has(path.join('.')))) continue;
    const severity = warning ? 'warning' : 'error';
    verdicts.set(identity, { severity, code, message, path: path?.join('.') || undefined, line, column });
  }
  return [...verdicts.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
}

async function examine(source: string, plugins: Registry, depth: number): Promise<Finding[]> {
  const problems: Problem[] = [];
  let written: Written = {};
  try {
    const { rjBuild, text } = await readDocument(source);
    written = { text };
    await inspect(rjBuild, plugins, (problem) => problems.push(problem), depth);
    for (const finding of findChangedValues(text!, outlineOf(written)!)) problems.push(finding);
  } catch (error) {
    problems.push(toProblem(error, 'parse'));
  }
  const findings: Finding[] = [];
  let errors = 0;
  for (const problem of problems) {
    for (const finding of explain(problem, written, true)) {
      if (!finding.warning && ++errors > LIMITS.diagnostics) return [...findings, TOO_MANY];
      findings.push(finding);
    }
  }
  return findings;
}

async function inspect(rjBuild: Fields, plugins: Registry, report: Report, depth: number): Promise<void> {
  const inspector = new Inspector(rjBuild, plugins, report);
  const { document } = inspector;
  const templates = document.at(rjBuild.templates == null ? 'listForms' : 'templates');
  if (!('renderView' in rjBuild)) {
    report({ code: 'bad-value', message: 'The document has no "renderView", so it shows nothing.', warning: true });
  }
  if (templates.value != null && !isRecord(templates.value)) {
    const message = `"${templates.key}" takes a map of names to views, with no dash before a name.`;
    report({ code: 'bad-value', message, path: templates.path, warning: true });
  }
  inspector.main();
  compileSources(document.at('additionalDataSource'));
  await inspector.settled();
  inspector.compileUnused(templates);
  await inspector.settled();
  findEndless(templates);

  const nested: Source[] = [];
  const linter = new Linter((source) => nested.push(source));
  linter.dataSources(document.at('additionalDataSource'));
  for (const node of inspector.nodes) linter.node(node);

  await guessContents(inspector, linter);
  for (const source of nested) await inspectNested(source, depth + 1);
}

/** A plugin's `content` is usually a view, but only the plugin knows. What is found there is no more than a warning. */
async function guessContents({ document, plugins, report, nodes }: Inspector, linter: Linter): Promise<void> {
  const guesser = new Inspector(
    document.value as Fields,
    plugins,
    amending(report, () => ({ warning: true })),
  );
  const guess = (node: Source): void => {
    const entry = plugins.entry('element', String(node.get('type')));
    if (!entry || readKey(entry, 'props')) return;
    guesser.compileAll(node.at('content').path.reduce((source, key) => source.at(key), guesser.document));
  };
  nodes.forEach(guess);
  // This list grows as it is read.
  for (const node of guesser.nodes) guess(node);
  await guesser.settled();
  for (const node of guesser.nodes) linter.node(node);
}

/** The RjBuild of a subroot. One given as text has lines of its own, which the message names. */
async function inspectNested(source: Source, depth: number): Promise<void> {
  const { value, compiler, path } = source;
  if (depth > LIMITS.subroots) return source.report('limit', `Subroots are nested more than ${LIMITS.subroots} deep.`);
  if (typeof value === 'string') {
    for (const { code, message, line = 1, warning } of await examine(value, compiler.plugins, depth)) {
      compiler.report({ code, message: `On line ${line} of this text: ${message}`, path, warning });
    }
    return;
  }
  const report = reportWithin(source);
  await readDocument(value).then(
    ({ rjBuild }) => inspect(rjBuild, compiler.plugins, report, depth),
    (error: unknown) => report(toProblem(error, 'parse')),
  );
}
