import { deepEqual } from '../../base/index.ts';
import { isControl, isTick, STARTS_OPEN, type Control } from '../../view/index.ts';

/** Something that the user did to an element of the markup. */
export interface Note {
  readonly element: Element;
  redo(twin: Element): void;
}

const chosen = (select: HTMLSelectElement): string[] => [...select.selectedOptions].map(({ value }) => value);

const stateOf = (control: Control): unknown =>
  isTick(control) ? control.checked : 'options' in control ? chosen(control) : control.value;

/** What the browser made of the markup, which its attributes do not tell: a slider with no value has one all the same. */
function startingState(control: Control): unknown {
  const form = control.ownerDocument.createElement('form');
  const copy = form.appendChild(control.cloneNode(true) as Control);
  HTMLFormElement.prototype.reset.call(form);
  return stateOf(copy);
}

export function noteEdit(element: Element): Note | undefined {
  if (element.localName === 'details') {
    const open = element.hasAttribute('open');
    if (open !== element.hasAttribute(STARTS_OPEN))
      return { element, redo: (twin) => twin.toggleAttribute('open', open) };
  }
  if (!isControl(element.localName)) return undefined;
  const control = element as Control;
  if (deepEqual(stateOf(control), startingState(control))) return undefined;
  return { element, redo: (twin) => enter(control, twin as Control) };
}

/** With the events of a user's edit, so that fields, reactions and drafts all take it for one. */
function enter(from: Control, control: Control): void {
  if (deepEqual(stateOf(from), stateOf(control))) return;
  if (isTick(control)) {
    // A radio button is unchecked by the click on another.
    if (control.type === 'checkbox' || !control.checked) control.click();
    return;
  }
  if ('options' in control) {
    const values = new Set(chosen(from as HTMLSelectElement));
    const options = [...control.options].filter(({ value }) => values.has(value));
    if (options.length === 0 && !control.multiple) return;
    control.selectedIndex = -1;
    for (const option of options) option.selected = true;
  } else if (control.type === 'file') Object.assign(control, { files: (from as HTMLInputElement).files });
  else control.value = from.value;
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
}
