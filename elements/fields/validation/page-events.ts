import type { Cleanup } from '../../../src/store/index.ts';
import { countHidden, fieldOf, isFirstWrong, isHidden, wasTried, type Control } from '../../../src/view/index.ts';
import type { Field } from '../field.ts';

/** What a field's validation is told. */
export interface Listener {
  /** Its form is being sent, and the form's reactions have yet to run. */
  submitted(): void;
  /** The browser has found it wrong. */
  fallDue(): void;
  update(): void;
}

/** The fields that have `errors`, by document or shadow root, so that a long form shares its listeners. */
const pages = new WeakMap<EventTarget, Map<Field, Listener>>();

/** The user can open these, and mend what is wrong in them. */
const PANELS = '[role=tabpanel], .accordion-collapse, .rj-step, details';

let answering = false;
let pressing = false;
let lastEdit: WeakRef<Event> | undefined;
/** The form whose first mistake has just been told by a message of ours. */
let refused: HTMLFormElement | null | undefined;

/** Whether a request has just failed, so that an error which appears now is the server's answer. */
export const isAnswering = (): boolean => answering;

function noteFailure(): void {
  answering = true;
  setTimeout(() => (answering = false));
}

/** The focus moves in the same task as `mousedown`, which a touch sends too. Firefox sets `:active` only afterwards. */
function notePress(): void {
  pressing = true;
  setTimeout(() => (pressing = false));
}

/** Held weakly, as an event keeps its target. */
function noteEdit(event: Event): void {
  lastEdit = new WeakRef(event);
}

function fieldsOf(form: EventTarget | null, page: EventTarget): [Field, Listener][] {
  return [...pages.get(page)!].filter(([field]) => field.validatables.some((each) => each.form === form));
}

function tellSubmit({ target, currentTarget }: Event): void {
  for (const [, listener] of fieldsOf(target, currentTarget!)) listener.submitted();
}

const isDisplayed = (element: Element): boolean => element.getClientRects().length > 0;

const isOpen = (panel: Element): boolean => isDisplayed(panel) && !panel.matches('details:not([open])');

/** Whether it is hidden, and not just in a panel that the user can open. */
export function isUnseen(field: Field): boolean {
  const panel = field.closest(PANELS);
  return isHidden(field) || (![...field.children].some(isDisplayed) && (!panel || isOpen(panel)));
}

/** The message takes the place of the browser's bubble, and so has to bring the focus as that would. */
function tellInvalid(event: Event): void {
  const control = event.target as Control;
  const field = (fieldOf.get(control) ?? control) as Field;
  const listener = pages.get(event.currentTarget!)!.get(field);
  const speaks = listener && !isUnseen(field);
  // Left to itself, the browser would go on to the next wrong control, and take the focus there.
  if (speaks || refused === control.form) event.preventDefault();
  if (!speaks) return;
  listener.fallDue();
  if (!isFirstWrong(control)) return;
  refused = control.form ?? undefined;
  setTimeout(() => (refused = undefined));
  // A script that checks the form at each edit must not take the focus from the user.
  if (!wasTried(control) || lastEdit?.deref()?.eventPhase) return;
  const focus = (): void => (control.querySelector<HTMLElement>('input, button') ?? control).focus();
  focus();
  // Its tab may have yet to open.
  if (!control.matches(':focus-within')) setTimeout(focus);
}

function followFieldsets(records: MutationRecord[], fields: Map<Field, Listener>): void {
  for (const { target } of records) {
    if (target.nodeName !== 'FIELDSET') continue;
    for (const [field, listener] of fields) if (target.contains(field)) listener.update();
  }
}

/** No event tells that CSS has hidden a field, so that is looked at just before its form is validated. */
function spareUnseen({ target, currentTarget }: Event): void {
  const button = (target as Element).closest?.<HTMLButtonElement>('button, input');
  if (!button?.form || !/submit|image/.test(button.type)) return;
  const unseen = fieldsOf(button.form, currentTarget!).filter(([field]) => isUnseen(field));
  for (const [field] of unseen) countHidden(field, 1);
  setTimeout(() => unseen.forEach(([field]) => countHidden(field, -1)));
}

/** Follows what happens around a field. */
export function hearPage(field: Field, listener: Listener): Cleanup {
  const page = field.getRootNode();
  const fields = pages.get(page) ?? openPage(page);
  fields.set(field, listener);
  field.ownerDocument.addEventListener('mousedown', notePress, true);
  return () => fields.delete(field);
}

function openPage(page: Node): Map<Field, Listener> {
  const fields = new Map<Field, Listener>();
  pages.set(page, fields);
  const disabling = { subtree: true, attributeFilter: ['disabled'] };
  new MutationObserver((records) => followFieldsets(records, fields)).observe(page, disabling);
  for (const type of ['input', 'change', 'keyup', 'focusout']) page.addEventListener(type, noteEdit, true);
  page.addEventListener('invalid', tellInvalid, true);
  page.addEventListener('submit', tellSubmit, true);
  // Enter in a field clicks the form's button too.
  page.addEventListener('click', spareUnseen, true);
  page.addEventListener('responseError', noteFailure, true);
  page.addEventListener('syncError', noteFailure, true);
  return fields;
}

/** Runs a task now, or just after the click that is under way. */
export function afterPress(page: Document, task: () => void): void {
  if (!pressing) return task();
  const stop = new AbortController();
  const release = (): void => {
    stop.abort();
    setTimeout(task);
  };
  // A drag or a native menu swallows the `mouseup`.
  for (const type of ['mouseup', 'dragend', 'change', 'keyup'])
    page.addEventListener(type, release, { capture: true, signal: stop.signal });
}
