import { isControl } from '../attributes/controls.ts';

/** How a reaction's `on` maps to the DOM. */
export interface EventName {
  readonly types: readonly string[];
  /** One of the browser's own events, not a custom one. */
  readonly native: boolean;
}

/** `focus` and `blur` bubble, as in React, so that a field hears its control. */
const RENAMED = new Map([
  ['doubleclick', ['dblclick']],
  ['focus', ['focusin']],
  ['blur', ['focusout']],
  ['change', ['input', 'change']],
]);

/** Browsers send these without always having a handler property for them. */
const UNLISTED = /^(focus(in|out)|composition(start|update|end)|touch(start|move|end|cancel))$/;

const names = new Map<string, EventName>();

export function eventName(on: string): EventName {
  let name = names.get(on);
  if (!name) {
    const lower = on.toLowerCase();
    const native = RENAMED.has(lower) || UNLISTED.test(lower) || `on${lower}` in HTMLElement.prototype;
    names.set(on, (name = { native, types: RENAMED.get(lower) ?? [native ? lower : on] }));
  }
  return name;
}

/** Controls whose latest edit was announced by an `input` event, and not yet by the `change` that follows it. */
const announced = new WeakSet<EventTarget>();
const verdicts = new WeakMap<Event, boolean>();

/** Whether an `input` or `change` event is the first news of an edit, so that each edit is answered once. */
function isEdit(event: Event): boolean {
  const target = event.target as Element;
  if (!isControl(target.localName)) return event.type === 'change';
  let verdict = verdicts.get(event);
  if (verdict === undefined) {
    verdict = event.type === 'input' ? Boolean(announced.add(target)) : !announced.delete(target);
    verdicts.set(event, verdict);
  }
  return verdict;
}

export function matchesEvent(on: string, event: Event): boolean {
  const { types } = eventName(on);
  return types.includes(event.type) && (types.length === 1 || isEdit(event));
}
