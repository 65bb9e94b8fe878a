import { isRecord, keepUnchanged, mapFields, readKey, type Fields } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import type { Cell, Scope } from '../store/index.ts';
import type { Exchange, Failure } from './request.ts';

/** For each place of a status, how many requests are loading for it. */
const loading = new WeakMap<Cell, number>();
const statuses = new WeakSet<object>();

/** Changes some keys of a status, and leaves the others. */
export function writeStatus(cell: Cell, change: Fields): void {
  const old = isRecord(cell.value) ? cell.value : {};
  const status = keepUnchanged({ loading: false, error: null, status: null, headers: {}, ...old, ...change }, old);
  statuses.add(status as object);
  cell.write(status, 'replace', { local: true });
}

/** How a request ended, unless it was given up. */
export interface Ending {
  readonly reply?: Exchange;
  readonly failure?: Failure;
}

/** Says at a `statusPath` that a request is loading. Gives what ends that, once. */
export function startLoading(cell: Cell | undefined, source: Source, scope: Scope): (ending?: Ending) => void {
  if (!cell) return () => {};
  const write = (step: number, change?: Fields): void => {
    loading.set(cell, (loading.get(cell) ?? 0) + step);
    // Data that has started over meanwhile, or belongs to another document by now, gets no status out of nowhere.
    if (!change && !readKey(cell.value, 'loading')) return;
    source.attempt(() => writeStatus(cell, { ...change, loading: loading.get(cell)! > 0 }));
  };
  let ended = false;
  write(1, { error: null });
  return (ending) => {
    if (ended) return;
    ended = true;
    const { reply, failure } = ending ?? {};
    const error = failure ? tellUser(failure, scope) : null;
    write(-1, ending && { error, status: reply?.status ?? null, headers: reply?.headers ?? {} });
  };
}

export const toSentence = ({ reason }: Failure): string =>
  reason.replace(/^./, (first) => first.toUpperCase()).replace(/\.?$/, '.');

/** A failure as a user reads it: in the language of a view, if the document has words for it. */
export function tellUser(failure: Failure, scope: Scope): string {
  const { translator } = scope.runtime;
  const reason = toSentence(failure);
  return (
    (failure.says && translator?.find(scope, ...failure.says)) ??
    translator?.find(scope, 'rj.requestFailed', { reason }) ??
    reason
  );
}

/** A request as it is compared with another. A status is no part of that, nor is a map that was made only to hold one. */
export function withoutStatus(value: unknown, own?: Cell): unknown {
  if (isRecord(own?.value)) statuses.add(own.value);
  if (Array.isArray(value)) return value.map((item) => withoutStatus(item));
  if (!isRecord(value)) return value;
  const left = statuses.has(value) ? [] : Object.entries(mapFields(value, (part) => withoutStatus(part)));
  const kept = left.filter(([, part]) => part !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}
