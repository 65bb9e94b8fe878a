import { isContainer, type Key } from '../../base/index.ts';
import type { Cell, Scope } from '../../store/index.ts';
import { LIMITS, mistake } from './mistakes.ts';

/** A value, and where it is in the data, if it is there. */
export interface Traced {
  value: unknown;
  cell?: Cell;
  /** Set when the value is a list of only these items of the cell, in this order. */
  keys?: Key[];
}

/** A compiled part of an expression. */
export interface Code {
  (run: Run): unknown;
  /** The slower way to its value, which lets the rows of a Switch write to their real items. */
  trace?: (run: Run) => Traced;
}

/** How some code ended, and the work that it took. */
export interface Outcome {
  value?: unknown;
  failure?: { error: unknown };
  steps: number;
}

export const trace = (code: Code, run: Run): Traced => code.trace?.(run) ?? { value: code(run) };

const CHARACTERS_PER_STEP = 8;
const STEPS_PER_CONTAINER = 4;
/** Remembering a small value costs more than counting it again. */
const WORTH_REMEMBERING = 100;
const sizes = new WeakMap<object, number>();

/** Counts a branch each time that it occurs, as whoever copies or compares the value will. Data never changes. */
function sizeOf(value: unknown): number {
  if (typeof value === 'string') return 1 + value.length / CHARACTERS_PER_STEP;
  if (!isContainer(value)) return 1;
  const size =
    sizes.get(value) ?? Object.values(value).reduce<number>((sum, item) => sum + sizeOf(item), STEPS_PER_CONTAINER);
  if (size > WORTH_REMEMBERING) sizes.set(value, size);
  return size;
}

/** One evaluation of an expression. It counts its work, because a few nested arrows could go on for years. */
export class Run {
  readonly scope: Scope;
  /** The parameters of the arrows that are running, outermost first. */
  readonly locals: unknown[] = [];
  /** Whether it works for many views at once. */
  readonly shared: boolean;
  #steps = 0;
  #results?: Map<Code, unknown>;
  #outcomes?: Map<Code, Outcome>;

  constructor(scope: Scope, shared = false) {
    this.scope = scope;
    this.shared = shared;
  }

  get exhausted(): boolean {
    return this.#steps > LIMITS.steps;
  }

  spend(steps: number): void {
    this.#steps += steps;
    if (this.exhausted) throw mistake(`This expression was stopped after ${LIMITS.steps} steps.`);
  }

  attempt(code: Code): Outcome {
    try {
      return { value: code(this), steps: this.#steps };
    } catch (error) {
      return { failure: { error }, steps: this.#steps };
    }
  }

  /** The value of code that gives the same for every item. */
  once(code: Code): unknown {
    const results = (this.#results ??= new Map<Code, unknown>());
    if (!results.has(code)) results.set(code, code(this));
    return results.get(code);
  }

  /** As `once`, but each use pays for the work, so that the limit is the same whatever could be reused. */
  reuse(code: Code): unknown {
    const outcomes = (this.#outcomes ??= new Map<Code, Outcome>());
    const [known, before] = [outcomes.get(code), this.#steps];
    if (known) this.spend(known.steps);
    else outcomes.set(code, { value: code(this), steps: this.#steps - before });
    return outcomes.get(code)!.value;
  }

  /** Pays for making, or for going through, all of a value. */
  weigh<T>(value: T): T {
    this.spend(sizeOf(value));
    return value;
  }

  /** Pays for an operand, of which only text takes longer the longer it is. */
  take(value: unknown): unknown {
    return typeof value === 'string' ? this.weigh(value) : value;
  }
}
