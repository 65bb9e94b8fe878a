import { LIMITS, type ErrorCode, type Problem } from '../base/index.ts';
import { fileOf, type RjDocument } from '../document/index.ts';
import { advice, loadAdvice } from './load-advice.ts';

/** The `detail` of an `rj-error` event. */
export interface Diagnostic {
  code: ErrorCode;
  message: string;
  /** Where in the document, as in `renderView.0.content`. */
  path?: string;
  /** The URL of the included file that it is in. */
  file?: string;
  line?: number;
  column?: number;
}

/** Turns the problems of one document into diagnostics: in order, and each once. */
export class Reporter {
  readonly #document: Partial<RjDocument>;
  readonly #announce: (diagnostic: Diagnostic) => void;
  readonly #seen = new Set<string>();
  #room: number = LIMITS.diagnostics;
  #advised?: Promise<unknown>;

  constructor(announce: (diagnostic: Diagnostic) => void, document: Partial<RjDocument> = {}) {
    this.#announce = announce;
    this.#document = document;
  }

  /** Resolves with what was announced, if anything. */
  async report(problem: Problem): Promise<Diagnostic | undefined> {
    // Each failed request is a problem of its own, though it reads like the last.
    const always = problem.code === 'request';
    if (!always && !this.#isNew([problem.code, problem.message, problem.path, problem.file])) return undefined;
    // This also takes it out of the update, where a listener could not safely read or write the data.
    const advised = await (this.#advised ??= loadAdvice());
    if (!advised) this.#advised = undefined;
    if (!always && this.#room < 0) return undefined;
    const included = fileOf(this.#document, problem);
    const file = included?.url;
    let diagnostic: Diagnostic | undefined;
    for (const { code, message, path, line, column } of advice.loaded?.explain(problem, included ?? this.#document) ?? [
      problem,
    ]) {
      const where = [file, line ? `line ${line}, column ${column}` : path?.join('.')].filter(Boolean).join(', ');
      // Aliases give one mistake many paths, and one line.
      if (!message || !(always || this.#isNew([message, where]))) continue;
      diagnostic =
        always || this.#room-- > 0
          ? {
              code,
              message: where ? `${message} (${where})` : message,
              path: path?.join('.'),
              ...(file && { file }),
              line,
              column,
            }
          : { code: 'limit', message: 'There are too many problems to report.' };
      this.#announce(diagnostic);
    }
    return diagnostic;
  }

  #isNew(facts: unknown): boolean {
    return this.#seen.size < this.#seen.add(JSON.stringify(facts)).size;
  }
}
