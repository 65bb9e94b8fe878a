// Reads what a server holds against a record. Each reader knows one shape, and gives `undefined` for any other.
import { isContainer, isRecord, mapFields, readKey, toList } from '../../src/base/index.ts';

/** One message, and the keys of the value that it is about. There are none for the record as a whole. */
export interface Objection {
  readonly path: string[];
  readonly message: string;
}

type Reader = (body: unknown) => Objection[] | undefined;

/** Keys that stand for the map which holds them. */
const WHOLE = /^(non_field_errors|__all__|base|\$)$/;

/** `lines.0.qty`, `Lines[0].Qty` and `lines[0][qty]`. */
export const keysOf = (name: string): string[] => name.split(/[.[\]]+/).filter((key) => key && !WHOLE.test(key));

/** A JSON Pointer, or the URI fragment of one. */
function pointerKeys(pointer: string): string[] {
  let text = pointer;
  try {
    if (pointer.startsWith('#')) text = decodeURIComponent(pointer.slice(1));
  } catch {
    text = pointer.slice(1);
  }
  return text
    .split('/')
    .filter(Boolean)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

const textOf = (item: unknown, ...keys: string[]): string | undefined =>
  keys.map((key) => readKey(item, key)).find((text): text is string => typeof text === 'string' && text !== '');

/** Messages at the leaves of a tree that has the shape of the record, or whose keys are paths. */
function leaves(node: unknown, path: string[]): Objection[] {
  if (typeof node === 'string') return [{ path, message: node }];
  if (Array.isArray(node)) {
    return node.flatMap((item, index) => {
      // Django, among others, may give a message as { message, code }.
      const message = typeof item === 'string' ? item : textOf(item, 'message');
      return message ? { path, message } : leaves(item, [...path, String(index)]);
    });
  }
  return isRecord(node) ? Object.entries(node).flatMap(([key, child]) => leaves(child, [...path, ...keysOf(key)])) : [];
}

/** Laravel, Rails and ASP.NET: `{ errors: { "lines.0.qty": […] } }`. */
export const readErrorMap: Reader = (body) => {
  const errors = readKey(body, 'errors');
  return isRecord(errors) ? leaves(errors, []) : undefined;
};

/** RFC 9457 and JSON:API: `{ errors: [{ pointer, detail }] }`, or with `source.pointer`. */
export const readPointers: Reader = (body) => {
  const errors = readKey(body, 'errors');
  if (!Array.isArray(errors)) return undefined;
  return errors.flatMap((error: unknown) => {
    const message = typeof error === 'string' ? error : textOf(error, 'detail', 'title', 'message');
    const inResource = textOf(readKey(error, 'source'), 'pointer')?.replace(
      /^\/data(\/(attributes|relationships))?(?=\/|$)/,
      '',
    );
    return message ? { path: pointerKeys(textOf(error, 'pointer') ?? inResource ?? ''), message } : [];
  });
};

/** FastAPI: `{ detail: [{ loc, msg }] }`, where `loc` starts with the part of the request. */
export const readLocations: Reader = (body) => {
  const detail = readKey(body, 'detail');
  if (!Array.isArray(detail) || !detail.some((error) => textOf(error, 'msg'))) return undefined;
  return detail.flatMap((error: unknown) => {
    const [message, keys] = [textOf(error, 'msg'), toList(readKey(error, 'loc')).map(String)];
    return message ? { path: keys[0] === 'body' ? keys.slice(1) : keys, message } : [];
  });
};

/** Django REST framework, and Rails with no envelope: `{ lines: [{ qty: […] }] }`. A lone text is no field's. */
export const readTree: Reader = (body) => {
  if (!isContainer(body)) return undefined;
  const found = Array.isArray(body)
    ? leaves(body, [])
    : leaves(
        mapFields(body, (part) => (isContainer(part) ? part : undefined)),
        [],
      );
  return found.length > 0 ? found : undefined;
};

/** What a reply says of its failure as a whole. */
export const summaryOf = (body: unknown): string | undefined => textOf(body, 'detail', 'message', 'error', 'title');

export const readObjections = (body: unknown): Objection[] =>
  readErrorMap(body) ?? readPointers(body) ?? readLocations(body) ?? readTree(body) ?? [];
