// The state of forms and controls is in their properties. Markup has only attributes.
import { fieldOf, handWritten, PLACE, reactsTo, RENDERED, STARTS_OPEN } from '../../src/view/index.ts';
import { escapeText } from './escape.ts';
import { formValues } from './shims.ts';

/** `true` is an attribute with no value, and `false` takes one away. */
export type Changes = Record<string, string | boolean>;

export function stateAttributes(element: Element): Changes | undefined {
  if (handWritten.has(element.constructor)) return { [RENDERED]: true };
  if (element instanceof HTMLOptionElement) return { selected: element.selected };
  if (element instanceof HTMLDetailsElement) return { [STARTS_OPEN]: element.open };
  if (element instanceof HTMLFormElement) return needsScript(element) ? { method: 'dialog' } : undefined;
  const place = fieldOf.get(element)?.place;
  const field = place === undefined ? undefined : { [PLACE]: place };
  if (!(element instanceof HTMLInputElement) || element.type === 'file') return field;
  const ticked = element.type === 'checkbox' || element.type === 'radio';
  return { ...field, ...(ticked ? { checked: element.checked } : { value: element.value || false }) };
}

/**
 * A form that only the library can send must wait for it, as `method="dialog"` makes it do. The browser would load the
 * page again, with all that was typed in its address.
 */
function needsScript(form: HTMLFormElement): boolean {
  if (form.hasAttribute('action') || form.hasAttribute('method')) return false;
  return (form.parentElement as { sendsItself?: boolean }).sendsItself || reactsTo('submit', form);
}

/** Markup that goes before an element's children. */
export function stateContent(element: Element): string {
  // A browser would choose the first option.
  if (element instanceof HTMLSelectElement && element.selectedIndex < 0 && !element.multiple && element.size < 2)
    return '<option value="" selected hidden></option>';
  return [...(formValues.get(element) ?? [])]
    .map(([name, value]) => `<input type="hidden" name="${escapeText(name)}" value="${escapeText(String(value))}">`)
    .join('');
}
