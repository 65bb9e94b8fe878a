import type { Path } from './data.ts';

export type ErrorCode =
  | 'load'
  | 'parse'
  | 'limit'
  | 'unknown-type'
  | 'unknown-template'
  | 'unknown-action'
  | 'bad-path'
  | 'bad-value'
  | 'unsafe'
  | 'request'
  | 'plugin'
  | 'expression';

/** A word that was not recognised, and the words that would have been. */
export interface Guess {
  word: string;
  among: readonly string[];
}

/** Something wrong, as the engine finds it. Its line and its suggestion are worked out later, and only then. */
export interface Problem {
  code: ErrorCode;
  message: string;
  /** Where in the document. */
  path?: Path;
  /** The URL of the included file that it is in, where the path does not tell. */
  file?: string;
  line?: number;
  column?: number;
  guess?: Guess;
  /** The document runs, and may be as it was meant. Only the command tells of it. */
  warning?: boolean;
}

export type Report = (problem: Problem) => void;

/** A problem that stops the work in hand. Whoever catches it knows the place, and reports it. */
export class RjError extends Error {
  readonly problem: Problem;

  constructor(code: ErrorCode, message: string, more?: Omit<Problem, 'code' | 'message'>) {
    super(message);
    this.problem = { code, message, ...more };
  }
}

/** Describes anything thrown. The engine throws only `RjError`, so the rest comes from a plugin unless told otherwise. */
export function toProblem(error: unknown, code: ErrorCode = 'plugin'): Problem {
  if (error instanceof RjError) return error.problem;
  return { code, message: error instanceof Error ? error.message : String(error) };
}
