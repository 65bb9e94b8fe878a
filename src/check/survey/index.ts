// The checker's warnings, for a page in debug mode. It is apart from `check.ts`, which would bring the advice along.
import { isRecord, type Problem, type Registry, type Report } from '../../base/index.ts';
import type { Survey } from '../../diagnostics/advice/index.ts';
import { advice } from '../../diagnostics/index.ts';
import { parseJson, yaml } from '../../document/index.ts';
import { Inspector } from '../inspector.ts';
import { Linter } from '../lint.ts';

/** Reported to a root, it becomes what the page passes over in the document on show. `given` is one without a text. */
export const surveyOf = (given: unknown, plugins: Registry): Survey => ({
  code: 'bad-value',
  message: '',
  survey(written) {
    const problems: Problem[] = [];
    lint(written.text === undefined ? given : parse(written.text), plugins, (problem) => problems.push(problem));
    const findings = problems.flatMap((problem) => advice.code.explain(problem, written, true));
    // The page tells of the errors itself, and of what is said about one path, they say enough.
    const faulty = new Set(findings.filter(({ warning }) => !warning).map(({ path }) => path?.join('.')));
    return findings.filter(({ path }) => !faulty.has(path?.join('.')));
  },
});

function parse(text: string): unknown {
  try {
    return parseJson(text);
  } catch {
    return yaml.code.parseYaml(text)[0];
  }
}

function lint(rjBuild: unknown, plugins: Registry, report: Report): void {
  if (!isRecord(rjBuild)) return;
  const inspector = new Inspector(rjBuild, plugins, report);
  // A subroot's document is left to the command.
  const linter = new Linter(() => {});
  inspector.main();
  linter.dataSources(inspector.document.at('additionalDataSource'));
  for (const node of inspector.nodes) linter.node(node);
}
