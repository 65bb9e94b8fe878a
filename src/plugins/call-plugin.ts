import { nothing } from 'lit';
import { isDirectiveResult, isTemplateResult } from 'lit/directive-helpers.js';
import { RjError, toProblem } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import type { Plain } from './adapters.ts';

/** Calls a plugin. What it throws is thrown again with its name, and what it rejects with is reported at `source`. */
export function callPlugin<Context>({ name, call }: Plain, context: Context, source: Source): unknown {
  const blame = (error: unknown): RjError =>
    error instanceof RjError
      ? error
      : new RjError('plugin', `The plugin "${name}" failed: ${toProblem(error).message}`);
  try {
    const result = call(context as never);
    return result instanceof Promise ? result.catch((error: unknown) => source.fail(blame(error))) : result;
  } catch (error) {
    throw blame(error);
  }
}

/** What a plugin returned, for Lit, which would show `false` and `[object Object]` as text. */
export function toRenderable(result: unknown, name: string): unknown {
  if (result == null || typeof result === 'boolean') return nothing;
  if (Array.isArray(result)) return result.map((item) => toRenderable(item, name));
  if (Object(result) !== result || result instanceof Node || isTemplateResult(result) || isDirectiveResult(result)) {
    return result;
  }
  throw new RjError('plugin', `The plugin "${name}" must return an html template, a DOM node, text or nothing.`);
}
