// What the help and the message of a field have in common: both stand under its controls, and describe them.
import type { Field } from './field.ts';

/** For what is wrong with a form and has no field. */
export const FORM_ERROR_RULES = `
  .rj-form-error { margin-block: .75rem; color: var(--bs-form-invalid-color, light-dark(#b3261e, #ffb4ab)) }
  .rj-form-error > p { margin: 0 }`;

/** The field's wrapper, if it has one. */
export const notesParent = (field: Field): Element =>
  field.querySelector(':scope > div:not(.rj-field-error, .rj-field-help)') ?? field;

/** An AutocompleteField has no input once an item is chosen. */
export const describedIn = (field: Field): Element[] =>
  field.controls.length > 0 ? field.controls : [...field.querySelectorAll('button:not(.rj-field-help *)')];

/** Puts an id among the descriptions of an element, or with no `place` takes it out. The others stay. */
export function describe(element: Element, id: string, place?: 'unshift' | 'push'): void {
  const before = element.getAttribute('aria-describedby') ?? '';
  const ids = before.split(' ').filter((each) => each && each !== id);
  if (place) ids[place](id);
  const after = ids.join(' ');
  if (!after) element.removeAttribute('aria-describedby');
  else if (after !== before) element.setAttribute('aria-describedby', after);
}
