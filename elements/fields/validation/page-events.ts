import type { Cleanup } from '../../../src/store/effect.ts';
import { countHidden } from '../../../src/view/hidden.ts';
import type { Field } from '../field.ts';

/** The fields that have `errors`, by document or shadow root, so that a long form shares its listeners. */
const pages = new WeakMap<EventTarget, Map<Field, () => void>>();

/** The user can open these, and mend what is wrong in them. */
const PANELS = '[role=tabpanel], .accordion-collapse, details';

let answering = false;
let pressing = false;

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

function fieldsOf(form: EventTarget | null, page: EventTarget): [Field, () => void][] {
  return [...pages.get(page)!].filter(([field]) => field.validatables.some((each) => each.form === form));
}

function tellSubmit({ target, currentTarget }: Event): void {
  for (const [, onSubmit] of fieldsOf(target, currentTarget!)) onSubmit();
}

const isDisplayed = (element: Element): boolean => element.getClientRects().length > 0;

/** No event tells that CSS has hidden a field, so that is looked at just before its form is validated. */
function spareUnseen({ target, currentTarget }: Event): void {
  const button = (target as Element).closest?.<HTMLButtonElement>('button, input');
  if (!button?.form || !/submit|image/.test(button.type)) return;
  const unseen = fieldsOf(button.form, currentTarget!).filter(([field]) => {
    const panel = field.closest(PANELS);
    return ![...field.children].some(isDisplayed) && (!panel || isDisplayed(panel));
  });
  for (const [field] of unseen) countHidden(field, 1);
  setTimeout(() => unseen.forEach(([field]) => countHidden(field, -1)));
}

/** Follows what happens around a field. `onSubmit` runs when its form is sent, before the form's reactions. */
export function hearPage(field: Field, onSubmit: () => void): Cleanup {
  const page = field.getRootNode();
  const fields = pages.get(page) ?? new Map<Field, () => void>();
  pages.set(page, fields.set(field, onSubmit));
  page.addEventListener('submit', tellSubmit, true);
  // Enter in a field clicks the form's button too.
  page.addEventListener('click', spareUnseen, true);
  page.addEventListener('responseError', noteFailure, true);
  page.addEventListener('syncError', noteFailure, true);
  field.ownerDocument.addEventListener('mousedown', notePress, true);
  return () => fields.delete(field);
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
