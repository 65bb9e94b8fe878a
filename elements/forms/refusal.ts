// Brings the messages of a server to the fields that they are about.
import { isRecord, readKey, startsWith, type Path } from '../../src/base/index.ts';
import { flushed } from '../../src/store/index.ts';
import type { Field } from '../fields/field.ts';
import type { FormLink } from '../fields/form-link.ts';
import { isUnseen } from '../fields/validation/page-events.ts';
import { keysOf, type Objection } from './objections.ts';

const spell = (path: Path): string => path.join('\n').toLowerCase();

/** The fields of a form by their paths in its record, as they are when it is sent. Rows may move before the reply. */
export function fieldsByPath({ fields, record }: FormLink): Map<string, Field[]> {
  const start = record.path;
  const found = new Map<string, Field[]>();
  for (const [field, { path }] of fields) {
    const key = spell(path.slice(start.length));
    if (startsWith(path, start)) found.set(key, [...(found.get(key) ?? []), field]);
  }
  // Where a server gives a path as one text, a key with a dot in it is read as several.
  for (const [key, named] of [...found]) {
    const split = spell(key.split('\n').flatMap(keysOf));
    if (/[.[\]]/.test(key) && !found.has(split)) found.set(split, named);
  }
  return found;
}

/** Pydantic names the variant of a union in a path: `pet.cat.lives`, where `cat` is a value in `pet` and no key of it. */
function withoutVariants([key, ...rest]: string[], value: unknown): string[] {
  if (key === undefined) return [];
  const child = readKey(value, key);
  const isVariant = child === undefined && rest.length > 0 && isRecord(value) && Object.values(value).includes(key);
  return isVariant ? withoutVariants(rest, value) : [key, ...withoutVariants(rest, child)];
}

/** Shows each message at its field, and gives those that have none to show them. */
export function showObjections(objections: Objection[], sentWith: Map<string, Field[]>, form: FormLink): string[] {
  const shows = (field: Field): boolean =>
    form.fields.has(field) && !isUnseen(field) && field.mainElement?.type !== 'hidden';
  // A message for one item of a list goes to the field of the whole list.
  const fieldsAt = (path: Path): Field[] | undefined =>
    path.map((_, cut) => sentWith.get(spell(path.slice(0, path.length - cut)))).find(Boolean);
  const messages = new Map<Field, string[]>();
  const left = objections.flatMap(({ path, message }) => {
    const fields = (fieldsAt(path) ?? fieldsAt(withoutVariants(path, form.record.value)))?.filter(shows) ?? [];
    for (const field of fields) messages.set(field, [...(messages.get(field) ?? []), message]);
    // Rails leaves it to the page to say what "is missing".
    return fields.length > 0
      ? []
      : path.length > 0 && /^\p{Ll}/u.test(message)
        ? `${path.join('.')}: ${message}`
        : message;
  });
  for (const [field, texts] of messages) {
    form.objections.set(form.fields.get(field)!, [...new Set(texts)].join(' '));
    field.requestUpdate();
  }
  const [first] = [...messages.keys()].sort((a, b) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
  if (first) pointAt(first);
  return [...new Set(left)];
}

/** Has the browser refuse the field for a moment. That opens its step, its tab or its `details`, and focuses it. */
function pointAt(field: Field): void {
  const control = field.controls.find(({ willValidate }) => willValidate) ?? field.querySelector('button');
  if (!control) return field.firstElementChild?.scrollIntoView({ block: 'nearest' });
  const wasWrong = control.validity.customError;
  if (!wasWrong) control.setCustomValidity(' ');
  control.checkValidity();
  if (!wasWrong) control.setCustomValidity('');
  // A `details` that has just opened is not ready for that until it has been drawn.
  void flushed().then(() => {
    control.focus();
    if (!control.matches(':focus')) requestAnimationFrame(() => setTimeout(() => control.focus()));
  });
}
