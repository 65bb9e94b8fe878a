import { isContainer, isRecord } from '../base/index.ts';

const holdsFile = (value: unknown): boolean =>
  value instanceof Blob || (isContainer(value) && Object.values(value).some(holdsFile));

/** JSON text, or a multipart form if there is a file anywhere in the value. */
export function encodeBody(value: unknown): string | FormData {
  if (!holdsFile(value)) return JSON.stringify(value);
  const form = new FormData();
  // `user[photos][0]` is the spelling that PHP, Rails and Express turn back into a tree.
  const add = (part: unknown, name: string): void => {
    if (isContainer(part)) {
      for (const [key, child] of Object.entries(part)) add(child, name ? `${name}[${key}]` : key);
    } else if (part !== undefined) {
      form.append(name, part instanceof Blob ? part : part instanceof Date ? part.toJSON() : String(part ?? ''));
    }
  };
  add(value, isRecord(value) ? '' : 'data');
  return form;
}
