import {
  isRecord,
  LIMITS,
  readKey,
  toProblem,
  type Fields,
  type Problem,
  type Registry,
  type Report,
} from '../base/index.ts';
import { explain, outlineOf, type Finding } from '../diagnostics/advice/index.ts';
import { advice, loadAdvice, type Diagnostic } from '../diagnostics/index.ts';
import {
  fileOf,
  FileText,
  readDocument,
  reportWithin,
  withIncludes,
  type RjDocument,
  type Source,
} from '../document/index.ts';
import { compileSources } from '../http/index.ts';
import { readTranslations } from '../values/index.ts';
import { loadCode } from '../view/index.ts';
import { findChangedValues } from './changed-values.ts';
import { findEndless } from './endless.ts';
import { Inspector } from './inspector.ts';
import { Linter } from './lint.ts';
import { findUntranslated } from './untranslated.ts';

export interface Verdict extends Diagnostic {
  /** An error is what a page would report. With a warning the document runs, though perhaps not as it was meant to. */
  severity: 'error' | 'warning';
}

/** Where a document is, and how to get the files that it includes. */
export interface Files {
  readonly url: string;
  /** Rejects with a warning for a file that is out of its reach. */
  read(url: string): Promise<string>;
}

export const NO_VIEW = 'The document has no "renderView", so it shows nothing.';

const TOO_MANY: Finding = { code: 'limit', message: 'There are too many problems to report.' };

/** All that is wrong with the text of a document, in the order of its lines. The plugins must be loaded already. */
export async function check(text: string, plugins: Registry, files?: Files): Promise<Verdict[]> {
  await advice.load();
  const findings = await examine(text, plugins, 0, files);
  // Of what is said about one path, the errors say enough.
  const faulty = new Set(findings.filter(({ warning }) => !warning).map(({ path }) => path?.join('.')));
  const verdicts = new Map<string, Verdict>();
  for (const { code, message, path, file, line, column, warning } of findings) {
    const identity = JSON.stringify([message, file, line, column]);
    if (verdicts.has(identity) || (warning && path && faulty.has(path.join('.')))) continue;
    const severity = warning ? 'warning' : 'error';
    verdicts.set(identity, {
      severity,
      code,
      message,
      path: path?.join('.') || undefined,
      ...(file && { file }),
      line,
      column,
    });
  }
  return [...verdicts.values()].sort(
    (a, b) =>
      (a.file ?? '').localeCompare(b.file ?? '') || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
}

async function examine(source: string, plugins: Registry, depth: number, files?: Files): Promise<Finding[]> {
  const problems: Problem[] = [];
  let document: Partial<RjDocument> = {};
  try {
    const read = async (url: string, text?: string): Promise<RjDocument> =>
      readDocument(new FileText(text ?? (await files!.read(url)), url), loadAdvice);
    const main = await read(files?.url ?? '', source);
    const whole = (document = files ? await withIncludes(main, files.url, read) : main);
    problems.push(...(whole.problems ?? []));
    // A template may be in a file that only the page can get.
    const unread = problems.some(({ warning }) => warning) || (!files && 'include' in main.rjBuild);
    const report: Report = (problem) =>
      problems.push(unread && problem.code === 'unknown-template' ? { ...problem, warning: true } : problem);
    await inspect(whole.rjBuild, plugins, report, depth);
    for (const file of whole.files ?? [whole]) {
      const url = file === main ? undefined : file.url;
      for (const finding of findChangedValues(file.text!, outlineOf(file)!)) problems.push({ ...finding, file: url });
    }
  } catch (error) {
    problems.push(toProblem(error, 'parse'));
  }
  const findings: Finding[] = [];
  let errors = 0;
  for (const problem of problems) {
    const included = fileOf(document, problem);
    for (const finding of explain(problem, included ?? document, true)) {
      if (!finding.warning && ++errors > LIMITS.diagnostics) return [...findings, TOO_MANY];
      findings.push({ ...finding, file: included?.url });
    }
  }
  return findings;
}

async function inspect(rjBuild: Fields, plugins: Registry, report: Report, depth: number): Promise<void> {
  await loadCode(rjBuild, plugins);
  const inspector = new Inspector(rjBuild, plugins, report);
  const { document } = inspector;
  if (readTranslations(document)) findUntranslated(document);
  const templates = document.at(rjBuild.templates == null ? 'listForms' : 'templates');
  if (!('renderView' in rjBuild)) {
    report({ code: 'bad-value', message: NO_VIEW, warning: true });
  }
  if (templates.value != null && !isRecord(templates.value)) {
    const message = `"${templates.key}" takes a map of names to views, with no dash before a name.`;
    report({ code: 'bad-value', message, path: templates.path, warning: true });
  }
  inspector.main();
  compileSources(document.at('additionalDataSource'));
  inspector.compileUnused(templates);
  findEndless(templates);

  const nested: Source[] = [];
  const linter = new Linter((source) => nested.push(source));
  linter.dataSources(document.at('additionalDataSource'));
  if (isRecord(rjBuild.typeDefaults))
    for (const defaults of document.at('typeDefaults').children()) linter.defaults(defaults);
  for (const node of inspector.nodes) linter.node(node);

  guessContents(inspector, linter);
  for (const source of nested) await inspectNested(source, depth + 1);
}

/** A plugin's `content` is usually a view, but only the plugin knows. What is found there is no more than a warning. */
function guessContents({ document, plugins, report, nodes }: Inspector, linter: Linter): void {
  const guesser = new Inspector(document.value as Fields, plugins, (problem) => report({ ...problem, warning: true }));
  const guess = (node: Source): void => {
    const entry = plugins.entry('element', String(node.get('type')));
    if (!entry || readKey(entry, 'props')) return;
    guesser.compileAll(node.at('content').path.reduce((source, key) => source.at(key), guesser.document));
  };
  nodes.forEach(guess);
  // This list grows as it is read.
  for (const node of guesser.nodes) guess(node);
  for (const node of guesser.nodes) linter.node(node);
}

/** The RjBuild of a subroot. One given as text has lines of its own, which the message names. */
async function inspectNested(source: Source, depth: number): Promise<void> {
  const { value, plugins, origin, path } = source;
  if (depth > LIMITS.subroots) return source.report('limit', `Subroots are nested more than ${LIMITS.subroots} deep.`);
  if (typeof value === 'string') {
    for (const { code, message, line = 1, warning } of await examine(value, plugins, depth)) {
      origin.report({ code, message: `On line ${line} of this text: ${message}`, path, warning });
    }
    return;
  }
  const report = reportWithin(source);
  await readDocument(value, loadAdvice).then(
    ({ rjBuild }) => inspect(rjBuild, plugins, report, depth),
    (error: unknown) => report(toProblem(error, 'parse')),
  );
}
