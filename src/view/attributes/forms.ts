import { bound, composing, fieldOf, restore, type Control } from './controls.ts';

const heard = new WeakSet<Node>();

/** Follows what the browser does to the forms around a node. A document or a shadow root has one set of listeners. */
export function hearForms(node: Node): void {
  const page = node.getRootNode();
  if (heard.has(page)) return;
  heard.add(page);
  page.addEventListener('reset', followReset, true);
  page.addEventListener('invalid', openDetails, true);
  page.addEventListener('click', notePress, true);
  for (const type of ['input', 'change']) page.addEventListener(type, prepareField, true);
  for (const type of ['compositionstart', 'compositionend']) page.addEventListener(type, followComposition, true);
  node.ownerDocument!.defaultView?.addEventListener('pageshow', followHistory(new WeakRef(page)));
}

const controlsIn = (page: unknown): Iterable<Control> =>
  (page as ParentNode | undefined)?.querySelectorAll<Control>('input, select, textarea') ?? [];

/** On the way down to a field's first edit. Most fields of a long form never get one, and need no listeners. */
const prepareField = ({ target }: Event): void => fieldOf.get(target!)?.listen();

function followComposition({ type, target }: Event): void {
  if (type === 'compositionstart') return void composing.add(target!);
  composing.delete(target!);
  // Some browsers send the last `input` after this event.
  setTimeout(() => {
    if (bound.has(target!)) restore(target as Control);
    fieldOf.get(target!)?.requestUpdate();
  });
}

/** The browser empties the controls after this event, and tells them nothing. */
function followReset(event: Event): void {
  const { target, currentTarget } = event;
  setTimeout(() => {
    if (event.defaultPrevented) return;
    for (const control of controlsIn(currentTarget)) {
      if (control.form !== target) continue;
      restore(control);
      fieldOf.get(control)?.reset();
    }
  });
}

/** After Back the browser fills in old values by position, which may be another record's by now. So the data wins. */
const followHistory = (page: WeakRef<Node>) => (): void => {
  setTimeout(() => {
    for (const control of controlsIn(page.deref())) {
      if (bound.has(control)) restore(control);
      fieldOf.get(control)?.requestUpdate();
    }
  });
};

const WRONG = ':invalid:not(fieldset)';

/** By form, for the moment: each of its wrong controls is about to ask. */
const firstWrong = new WeakMap<Element, Element | undefined>();

/** Whether it is the control that the browser points at when its form is refused. */
export function isFirstWrong(control: Control): boolean {
  const { form } = control;
  if (!form) return control.matches(WRONG);
  if (!firstWrong.get(form)?.matches(WRONG)) {
    firstWrong.set(
      form,
      [...form.elements].find((each) => each.matches(WRONG)),
    );
    setTimeout(() => firstWrong.delete(form));
  }
  return firstWrong.get(form) === control;
}

/** The form whose button has just been pressed. */
let pressed: HTMLFormElement | null | undefined;

function notePress({ target }: Event): void {
  pressed = (target as Element).closest?.<Control>('button:not([type=button]), [type=submit], [type=image]')?.form;
  if (pressed) setTimeout(() => (pressed = undefined));
}

/** Tells a submit from a script's `checkValidity()`. A custom control has no such state to trust, so its parts are asked. */
export const wasTried = (control: Control): boolean =>
  control.matches(':is(input, select, textarea):user-invalid, :has(:user-valid, button)') ||
  (!!pressed && pressed === control.form);

function openDetails({ target }: Event): void {
  const control = target as Control;
  if (!control.closest('reactive-json-root') || !wasTried(control) || !isFirstWrong(control)) return;
  for (let parent: Element | null = control; parent; parent = parent.parentElement) {
    if (parent.localName === 'details') parent.toggleAttribute('open', true);
  }
}
