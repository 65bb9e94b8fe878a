import { CORE_SCHEMA, load, mergeTag, YAMLException } from 'js-yaml';
import { LIMITS } from '../limits.ts';
import { RjError } from '../problems.ts';

const SCHEMA = CORE_SCHEMA.withTags(mergeTag);

export function parseYaml(text: string): unknown {
  try {
    return load(text, { schema: SCHEMA, maxDepth: LIMITS.depth });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const { mark } = error;
    throw new RjError('parse', error.reason, mark && { line: mark.line + 1, column: mark.column + 1 });
  }
}
