import type { Source } from '../../document/source.ts';
import { isText, toList } from '../../store/data.ts';
import { defer } from '../../store/scheduler.ts';
import { isDynamic } from '../../values/value.ts';
import type { Attributes } from './names.ts';

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export const isControl = (tag: string): boolean => tag === 'input' || tag === 'textarea' || tag === 'select';

/** The attributes that each control last had, to put its state back. */
const shown = new WeakMap<EventTarget, Attributes>();
const composing = new WeakSet<EventTarget>();

/** A value as a control holds it. */
export const asText = (value: unknown): string => (isText(value) || typeof value === 'boolean' ? String(value) : '');

/** Gives a control the state that its `value` and `checked` attributes describe. */
export function followData(element: Element, before: Attributes, after: Attributes, source: Source): void {
  if (before.value === after.value && before.checked === after.checked && shown.has(element)) return;
  if (!('value' in after || 'checked' in after || 'value' in before || 'checked' in before)) return;
  const control = element as Control;
  if (!shown.has(control)) {
    const state = /checkbox|radio/.test(control.type) ? 'checked' : 'value';
    keepInStep(control, isDynamic(source.get(state)));
  }
  shown.set(control, {
    ...('value' in before && { value: '' }),
    ...('checked' in before && { checked: false }),
    ...after,
  });
  restore(control);
}

function keepInStep(control: Control, bound: boolean): void {
  if (control instanceof HTMLSelectElement) {
    // Its options may be made after it, and may change at any time.
    defer(() => restore(control));
    const changes = { childList: true, subtree: true, characterData: true, attributeFilter: ['value'] };
    new MutationObserver(() => restore(control)).observe(control, changes);
  }
  if (!bound) return;
  // An edit that no reaction stored is undone, once every listener has had its turn.
  const undoLater = (): void => void setTimeout(() => radioGroup(control).forEach(restore));
  control.addEventListener(
    control.type.startsWith('select') || /checkbox|radio/.test(control.type) ? 'change' : 'input',
    undoLater,
  );
  control.addEventListener('compositionstart', () => composing.add(control));
  control.addEventListener('compositionend', () => composing.delete(control) && undoLater());
}

function radioGroup(control: Control): Control[] {
  if (control.type !== 'radio' || !control.name) return [control];
  return [
    ...(control.getRootNode() as ParentNode).querySelectorAll<Control>(`input[name="${CSS.escape(control.name)}"]`),
  ];
}

function restore(control: Control): void {
  const attributes = shown.get(control);
  if (!attributes || composing.has(control)) return;
  if ('value' in attributes) showValue(control, attributes.value);
  if ('checked' in attributes) (control as HTMLInputElement).checked = Boolean(attributes.checked);
}

/** Shows a value without touching a control that shows it already, which would move the caret. */
export function showValue(control: Control, value: unknown): void {
  const text = asText(value);
  if (control instanceof HTMLSelectElement) {
    const options = [...control.options];
    const chosen = toList(value).map(asText);
    if (control.multiple) for (const option of options) option.selected = chosen.includes(option.value);
    else {
      const option = options.find((each) => each.value === text) ?? options.find((each) => !each.disabled);
      control.selectedIndex = option?.index ?? -1;
    }
  } else if (control.type === 'file') {
    if (!value) control.value = '';
  } else if (control.value !== text || /checkbox|radio/.test(control.type)) {
    setText(control, text);
  }
}

/** The caret stays by the text that it was next to, where the browser would send it to the end. */
function setText(control: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  const { value: old, selectionStart, selectionEnd, selectionDirection } = control;
  control.value = text;
  if (selectionStart === null || !control.matches(':focus')) return;
  const follow = (at: number): number => {
    const changedBefore = at === old.length || (text.endsWith(old.slice(at)) && !text.startsWith(old.slice(0, at)));
    return changedBefore ? at + text.length - old.length : at;
  };
  control.setSelectionRange(follow(selectionStart), follow(selectionEnd!), selectionDirection!);
}
