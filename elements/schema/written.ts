// Where a SchemaFields gets its schema from.
import { deepEqual, isRecord, type Path } from '../../src/base/index.ts';
import type { Source } from '../../src/document/index.ts';
import type { Cell, Scope } from '../../src/store/index.ts';
import { compileValue, constant, isDynamic, type Getter } from '../../src/values/index.ts';
import { memberFor, type Member } from './model/members.ts';
import { readSchema, type Complain } from './model/read.ts';
import { toPointer } from './model/schema.ts';

/** A schema that is ready for use. */
export interface Plan {
  readonly top: Member;
  readonly complain: Complain;
}

/** The values that hold a place, the nearest first. */
const valuesAround = (cell: Cell | undefined): unknown[] =>
  cell?.parent ? [cell.parent.value, ...valuesAround(cell.parent)] : [];

function toPlan(schema: unknown, around: unknown[], source: Source): Plan | undefined {
  if (schema == null) return undefined;
  if (!isRecord(schema)) return void source.report('bad-value', '"schema" must be a JSON Schema, which is a map.');
  const complain = (path: Path, why: string): void => {
    const place = schema === source.value ? path.reduce((at, key) => at.at(key), source) : source;
    place.report('bad-value', `In the schema, at ${toPointer(path)}: ${why}.`);
  };
  const read = source.attempt(() => readSchema(schema, around, complain), 'bad-value');
  return read && { top: memberFor(read), complain };
}

/** One that the document writes is taken as it is, with no reference in it. It is read at once, so the command checks it. */
export function compileSchema(source: Source): Getter<Plan | undefined> {
  if (!isDynamic(source.value)) return constant(toPlan(source.value, [], source));
  const read = compileValue(source);
  const last = new WeakMap<Cell, { schema: unknown; plan?: Plan }>();
  // An equal schema that comes again must not rebuild the fields.
  return (scope: Scope) => {
    const schema = read(scope);
    const known = last.get(scope.own);
    if (known && deepEqual(known.schema, schema)) return known.plan;
    const plan = toPlan(schema, valuesAround(read.reference?.locate(scope)), source);
    last.set(scope.own, { schema, plan });
    return plan;
  };
}
