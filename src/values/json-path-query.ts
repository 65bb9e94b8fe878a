import { compile, type JSONPathQuery, type JSONValue } from 'json-p3';
import { RjError, toProblem } from '../problems.ts';

/** A pattern may hold typed text, so old ones must not pile up. */
const MAX_CACHED = 200;
const queries = new Map<string, JSONPathQuery>();

/** Patterns written for the reference's library may use JavaScript's strict operators, which RFC 9535 lacks. */
const toStandard = (pattern: string): string =>
  pattern.replace(
    /('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")|([=!]=)=/g,
    (_, text?: string, loose?: string) => text ?? loose!,
  );

export function countMatches(pattern: string, data: unknown): number {
  try {
    let query = queries.get(pattern);
    if (!query) {
      if (queries.size >= MAX_CACHED) queries.clear();
      queries.set(pattern, (query = compile(toStandard(pattern))));
    }
    return query.query(data as JSONValue).length;
  } catch (error) {
    throw new RjError('bad-value', `"${pattern}" is not a valid JSONPath: ${toProblem(error).message}.`);
  }
}
