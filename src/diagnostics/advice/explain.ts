import type { Problem } from '../../base/index.ts';
import type { Suspicion } from '../../document/index.ts';
import { CURLY_QUOTES } from './cause.ts';
import { Outline } from './outline.ts';
import { examine } from './slips.ts';
import { didYouMean, suggest } from './suggest.ts';

/** A problem, once it has been looked at. */
export interface Finding extends Problem {
  /** It is about the last key of the path, not the value there. */
  atKey?: boolean;
}

/** Stands for one document, whose outline is kept for as long as this is. */
export interface Written {
  readonly text?: string;
}

/** Not a problem, but a search for them in whichever document it is reported on. */
export interface Survey extends Problem {
  survey(written: Written): Finding[];
}

const outlines = new WeakMap<Written, Outline>();

export function outlineOf(written: Written): Outline | undefined {
  if (written.text !== undefined && !outlines.has(written)) outlines.set(written, new Outline(written.text));
  return outlines.get(written);
}

/** What to say of a problem: with its line and its likely fix, or nothing if it turns out to be none. */
export function explain(problem: Problem, written: Written, withWarnings = false): Finding[] {
  try {
    if ('survey' in problem) return (problem as Survey).survey(written);
    const findings: Finding[] = 'slip' in problem ? examine(problem as Suspicion) : [problem];
    return findings
      .filter(({ warning }) => withWarnings || !warning)
      .map((finding) => ({
        ...finding,
        message: withFix(finding),
        ...(finding.path && !finding.line && outlineOf(written)?.locate(finding.path, finding.atKey)),
      }));
  } catch {
    // Advice that fails must not hide the problem.
    return problem.message ? [problem] : [];
  }
}

/** More names than this are no help in a message. */
const FEW = 8;

function withFix({ code, message, guess }: Problem): string {
  if (!guess) return message;
  const { word, among } = guess;
  const name = suggest(word, among);
  if (/^[“”‘’„]/.test(word)) return `${didYouMean(message, name)} ${CURLY_QUOTES}`;
  if (name !== undefined) return didYouMean(message, name);
  if (word.startsWith('~'))
    return `${message} This name cannot come from the data: a Switch with "options" can choose.`;
  if (among.length > 0 && among.length <= FEW) return `${message} The choices are "${among.join('", "')}".`;
  if (code === 'unknown-template') return `${message} Add it under "templates", at the top of the document.`;
  return /^unknown-/.test(code) ? `${message} If it comes from a plugin, that plugin is missing.` : message;
}
