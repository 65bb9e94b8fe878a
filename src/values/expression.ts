import type { Source } from '../document/source.ts';
import { isRecord } from '../store/data.ts';
import type { Getter } from './value.ts';

export const isExpression = (value: unknown): value is { $expr: unknown } => isRecord(value) && '$expr' in value;

export function compileExpression(source: Source): Getter {
  source.report('expression', 'Expressions are not supported.');
  return () => undefined;
}
