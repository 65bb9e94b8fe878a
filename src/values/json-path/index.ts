import { jsonpath, JSONPathEnvironment, type JSONPathQuery, type JSONValue } from 'json-p3';
import { isContainer, LIMITS, RjError, toProblem } from '../../base/index.ts';
import { toSteps } from './dialect.ts';
import { filterLikeJavaScript, toStandard } from './filter.ts';
import { compileScript, type Script } from './script.ts';

/** `..` goes as deep as the data may. The library counts the top and the last value too. */
const environment = new JSONPathEnvironment({ maxRecursionDepth: LIMITS.depth + 3 });

/** A pattern may hold typed text, so old ones must not pile up. */
const MAX_CACHED = 200;
const queries = new Map<string, (data: unknown) => number>();

export function countMatches(pattern: string, data: unknown): number {
  try {
    let query = queries.get(pattern);
    if (!query) {
      if (queries.size >= MAX_CACHED) queries.clear();
      queries.set(pattern, (query = counting(compile(pattern))));
    }
    return query(data);
  } catch (error) {
    throw new RjError('bad-value', `"${pattern}" is not a valid JSONPath: ${toProblem(error).message}.`);
  }
}

/** Every row may ask for the same count. Data never changes, so it is counted once. */
function counting(query: JSONPathQuery): (data: unknown) => number {
  const counts = new WeakMap<object, number>();
  const count = (data: unknown): number => query.query(data as JSONValue).length;
  return (data) => (isContainer(data) ? (counts.get(data) ?? counts.set(data, count(data)).get(data)!) : count(data));
}

function compile(pattern: string): JSONPathQuery {
  const steps = toSteps(pattern);
  const scripts = steps.map(scriptOf);
  // A filter that lets all through holds the place of each script.
  const written = steps.map((step, index) => (scripts[index] ? step.replace(/\[[^]*/, '[?@]') : step)).join('');
  const query = environment.compile(toStandard(written));
  filterLikeJavaScript(query, written);
  query.segments.forEach(({ selectors: [selector] }, index) => {
    const script = scripts[index + 1];
    if (!script || !(selector instanceof jsonpath.selectors.FilterSelector)) return;
    selector.expression.evaluate = ({ currentValue, rootValue }) => Boolean(script(currentValue, rootValue));
  });
  return query;
}

/** For a step that is a filter in JavaScript, and not in the standard's syntax. */
function scriptOf(step: string): Script | undefined {
  const filter = /^\.*\[\s*\?(\([^]*\))\s*\]$/.exec(step)?.[1];
  if (!filter) return undefined;
  try {
    environment.compile(toStandard(`$${step}`));
    return undefined;
  } catch {
    return compileScript(filter);
  }
}
