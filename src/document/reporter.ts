import type { ErrorCode, Problem } from '../problems.ts';

/** The `detail` of an `rj-error` event. */
export interface Diagnostic {
  code: ErrorCode;
  message: string;
  /** Where in the document, as in `renderView.0.content`. */
  path?: string;
  line?: number;
  column?: number;
}

/** Turns the problems of one root into diagnostics, each once. */
export class Reporter {
  readonly #announce: (diagnostic: Diagnostic) => void;
  readonly #seen = new Set<string>();
  /** The text of the current document, if it came as text. */
  text?: string;

  constructor(announce: (diagnostic: Diagnostic) => void) {
    this.#announce = announce;
  }

  /** Starts over, for a new document. */
  reset(text?: string): void {
    this.#seen.clear();
    this.text = text;
  }

  /** Resolves with what was announced, or with nothing for a problem that was announced before. */
  async report({ code, message, path, line, column }: Problem): Promise<Diagnostic | undefined> {
    const diagnostic = { code, message, path: path?.join('.'), line, column };
    const identity = JSON.stringify(diagnostic);
    // Each failed request is a problem of its own, though it reads like the last.
    if (code !== 'request' && this.#seen.has(identity)) return undefined;
    this.#seen.add(identity);
    // Never in the middle of an update, where a listener could not safely read or write the data.
    await undefined;
    this.#announce(diagnostic);
    return diagnostic;
  }
}
