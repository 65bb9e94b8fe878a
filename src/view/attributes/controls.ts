import { isText, toList } from '../../base/index.ts';
import type { Source } from '../../document/index.ts';
import { defer } from '../../store/index.ts';
import { isDynamic } from '../../values/index.ts';
import { fitDate } from './dates.ts';
import { NO_ATTRIBUTES, type Attributes } from './names.ts';

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** What a field is to its controls. */
interface Owning {
  readonly place: string;
  listen(): void;
  reset(): void;
  requestUpdate(): void;
}

export const isControl = (tag: string): boolean => tag === 'input' || tag === 'textarea' || tag === 'select';

/** By name, because `instanceof` can miss an element that was moved to another frame. */
export const isSelect = (element: Element): element is HTMLSelectElement => element.localName === 'select';

/** The attributes that each control last had, to put its state back. */
export const shown = new WeakMap<EventTarget, Attributes>();
/** The plain controls whose state is a reference. The others are left to the user. */
export const bound = new WeakSet<EventTarget>();
/** The field that each control belongs to. */
export const fieldOf = new WeakMap<EventTarget, Owning>();
/** The controls in which an input method is at work, and whose text must be left alone. */
export const composing = new WeakSet<EventTarget>();

/** What a control makes of a value depends on these: a slider, for one, forgets what was past its end. */
const LIMITS = ['type', 'min', 'max', 'step', 'required'];

export const isTick = (control: Element): control is HTMLInputElement & { type: 'checkbox' | 'radio' } =>
  /^(checkbox|radio)$/.test((control as Control).type);

/** A value as a control holds it. */
export const asText = (value: unknown): string => (isText(value) || typeof value === 'boolean' ? String(value) : '');

/** Gives a control the state that its `value` and `checked` attributes describe. */
export function followData(element: Element, before: Attributes, after: Attributes, source: Source): void {
  const refit = before !== NO_ATTRIBUTES && LIMITS.some((name) => asText(before[name]) !== asText(after[name]));
  if (refit) fieldOf.get(element)?.requestUpdate();
  const same = before.value === after.value && before.checked === after.checked;
  if (same && shown.has(element) && !(refit && bound.has(element))) return;
  if (!('value' in after || 'checked' in after || 'value' in before || 'checked' in before)) return;
  const control = element as Control;
  if (!shown.has(control)) {
    const state = isTick(control) ? 'checked' : 'value';
    keepInStep(control, isDynamic(source.get(state)));
  }
  shown.set(control, {
    ...('value' in before && { value: '' }),
    ...('checked' in before && { checked: false }),
    ...after,
  });
  restore(control);
}

function keepInStep(control: Control, follows: boolean): void {
  if (isSelect(control)) {
    // Its options may be made after it, and may change at any time.
    defer(() => restore(control));
    const changes = { childList: true, subtree: true, characterData: true, attributeFilter: ['value'] };
    new MutationObserver(() => restore(control)).observe(control, changes);
  }
  if (!follows) return;
  bound.add(control);
  // An edit that no reaction stored is undone, once every listener has had its turn.
  const undoLater = (): void => void setTimeout(() => radioGroup(control).forEach(restore));
  control.addEventListener(control.type.startsWith('select') || isTick(control) ? 'change' : 'input', undoLater);
}

function radioGroup(control: Control): Control[] {
  if (control.type !== 'radio' || !control.name) return [control];
  return [
    ...(control.getRootNode() as ParentNode).querySelectorAll<Control>(`input[name="${CSS.escape(control.name)}"]`),
  ];
}

export function restore(control: Control): void {
  const attributes = shown.get(control);
  if (!attributes || composing.has(control)) return;
  if ('value' in attributes) showValue(control, attributes.value);
  if ('checked' in attributes) (control as HTMLInputElement).checked = Boolean(attributes.checked);
}

/** Shows a value without touching a control that shows it already, which would move the caret. */
export function showValue(control: Control, value: unknown): void {
  if (isSelect(control)) {
    const options = [...control.options];
    const find = textFinder(options.map((option) => option.value));
    if (control.multiple) {
      const chosen = new Set(toList(value).map((each) => options[find(each)]?.value));
      for (const option of options) option.selected = chosen.has(option.value);
    } else {
      const index = find(value);
      // A required one stays blank, or it would pass with a choice that nobody made.
      control.selectedIndex = index >= 0 || control.required ? index : options.findIndex((each) => !each.disabled);
    }
  } else if (control.type === 'file') {
    if (!value) control.value = '';
  } else {
    const text = fitDate(asText(value), control.type);
    if (control.value !== text || isTick(control)) setText(control, text);
    allowFractions(control);
  }
}

/** Gives the position of the first option that spells a value, or -1. The number 1.5 may be their "1.50". */
export function textFinder(texts: string[]): (value: unknown) => number {
  const positions = new Map<unknown, number>();
  for (let index = texts.length; index--;) {
    const text = texts[index]!;
    positions.set(text, index);
    if (text && !isNaN(Number(text))) positions.set(Number(text), index);
  }
  return (value) => positions.get(asText(value)) ?? positions.get(value) ?? -1;
}

/** The browser's own step, a whole number or a whole minute, is no rule of the author's. */
export function allowFractions(control: Control): void {
  if (/number|time/.test(control.type) && control.validity.stepMismatch && !control.hasAttribute('step'))
    control.setAttribute('step', 'any');
}

/** The caret stays by the text that it was next to, where the browser would send it to the end. */
function setText(control: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  if (!control.isConnected || !control.matches(':focus')) return void (control.value = text);
  const { value: old, selectionStart, selectionEnd, selectionDirection } = control;
  control.value = text;
  if (selectionStart === null) return;
  const follow = (at: number): number => {
    const changedBefore = at === old.length || (text.endsWith(old.slice(at)) && !text.startsWith(old.slice(0, at)));
    return changedBefore ? at + text.length - old.length : at;
  };
  control.setSelectionRange(follow(selectionStart), follow(selectionEnd!), selectionDirection!);
}
