import { compile, type JSONPathQuery, type JSONValue } from 'json-p3';
import { RjError, toProblem } from '../problems.ts';
import { filterLikeJavaScript, toStandard } from './json-path-filter.ts';

/** A pattern may hold typed text, so old ones must not pile up. */
const MAX_CACHED = 200;
const queries = new Map<string, JSONPathQuery>();

export function countMatches(pattern: string, data: unknown): number {
  try {
    let query = queries.get(pattern);
    if (!query) {
      if (queries.size >= MAX_CACHED) queries.clear();
      queries.set(pattern, (query = compile(toStandard(pattern))));
      filterLikeJavaScript(query, pattern);
    }
    return query.query(data as JSONValue).length;
  } catch (error) {
    throw new RjError('bad-value', `"${pattern}" is not a valid JSONPath: ${toProblem(error).message}.`);
  }
}
