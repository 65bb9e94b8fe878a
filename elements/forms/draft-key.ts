import { isBlank, isContainer, isRecord } from '../../src/base/index.ts';
import type { Source } from '../../src/document/index.ts';
import type { Scope } from '../../src/store/index.ts';
import { compileValue, isDynamic, Reference } from '../../src/values/index.ts';

type Parts = (string | undefined)[];

/** As texts, so that the id 7 and the id "7" name one draft. */
function partsOf(value: unknown): Parts {
  if (!isContainer(value))
    return [isBlank(value) || value === false || Number.isNaN(value) ? undefined : String(value)];
  const parts = Array.isArray(value)
    ? value.flatMap(partsOf)
    : Object.keys(value)
        .sort()
        .flatMap((key) => [key, ...partsOf(value[key])]);
  return parts.length > 0 ? parts : [undefined];
}

/** What an expression reads and has no fallback for. Joined to a text, a missing one would go unnoticed. */
function needsOf({ value }: Source): Reference[] {
  const text = isRecord(value) && typeof value.$expr === 'string' ? value.$expr.replace(/'[^']*'|"[^"]*"/g, '') : '';
  return /\?|\|\|/.test(text) ? [] : (text.match(/~~?(\.[\p{L}\d_]+)+/gu) ?? []).map((path) => new Reference(path));
}

function compileParts(source: Source): (scope: Scope) => Parts {
  if (isContainer(source.value) && !isDynamic(source.value)) {
    const children = source.children().map((child) => [child.key!, compileParts(child)] as const);
    if (isRecord(source.value)) {
      children.sort(([a], [b]) => (a < b ? -1 : 1));
      return (scope) => children.flatMap(([key, read]) => [String(key), ...read(scope)]);
    }
    return (scope) => children.flatMap(([, read]) => read(scope));
  }
  const [read, needs] = [compileValue(source), needsOf(source)];
  return (scope) => (needs.some((need) => isBlank(need.locate(scope).get())) ? [undefined] : partsOf(read(scope)));
}

const ifWhole = (parts: Parts): string[] | undefined =>
  parts.length > 0 && parts.every((part) => part !== undefined) ? parts : undefined;

/** The parts of a key that has been worked out already. */
export const keyOf = (value: unknown): string[] | undefined => ifWhole(partsOf(value));

/** Reads the parts of a draft's key, or gives `undefined` while any is missing: half a key could be anyone's. */
export function compileKey(source: Source): (scope: Scope) => string[] | undefined {
  const read = compileParts(source);
  return (scope) => ifWhole(read(scope));
}

/** What a Draft is stored under. */
export const formName = (key: string[] | undefined): string | undefined => key && JSON.stringify(['form', ...key]);

/** What the draft of a DataSync is stored under. */
export const syncName = (record: string[], key: string[]): string => JSON.stringify(['sync', record, ...key]);
