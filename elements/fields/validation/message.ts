import { useStyles } from '../../../src/view/index.ts';
import type { Field } from '../field.ts';
import { describe, describedIn, notesParent } from '../notes.ts';

const RULES = `.rj-field-error {
  margin-top: .25rem; font-size: .875em; color: var(--bs-form-invalid-color, light-dark(#b3261e, #ffb4ab)) }`;

let lastId = 0;

/** The text under a field, and the attributes that tie it to the controls. */
export class Message {
  readonly #field: Field;
  #element?: HTMLElement;
  #marked: Element[] = [];

  constructor(field: Field) {
    this.#field = field;
  }

  /** The empty text takes it away. */
  show(text: string): void {
    const field = this.#field;
    const described = text ? describedIn(field) : [];
    for (const element of this.#marked) if (!described.includes(element)) this.#mark(element, false);
    this.#marked = described;
    if (!text) return this.#element?.remove();

    const message = (this.#element ??= Object.assign(document.createElement('div'), {
      id: `rj-field-error-${++lastId}`,
      className: 'rj-field-error',
      role: 'alert',
    }));
    for (const element of described) this.#mark(element, true);
    // Writing the same text again, or moving it, would have it read out again.
    if (message.textContent !== text) message.textContent = text;
    const parent = notesParent(field);
    if (parent.lastElementChild !== message) parent.append(message);
    useStyles(RULES, field);
  }

  #mark(element: Element, invalid: boolean): void {
    describe(element, this.#element!.id, invalid ? 'unshift' : undefined);
    if (element.localName !== 'button') element.ariaInvalid = invalid ? 'true' : null;
  }
}
