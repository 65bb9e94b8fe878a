import { asText } from '../../../src/view/index.ts';
import type { Validatable } from '../field.ts';

/** What the browser says, in its language, when nothing is chosen from a list. */
const chooseOne = (): string => Object.assign(document.createElement('select'), { required: true }).validationMessage;

/** The chosen values as a form sees them. The input holds only the text of a search, and is not always there. */
export class FormEntry implements Validatable {
  readonly #internals: ElementInternals;
  #error = '';
  #missing = false;
  #anchor?: HTMLElement;

  constructor(internals: ElementInternals) {
    this.#internals = internals;
  }

  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  get willValidate(): boolean {
    return this.#internals.willValidate && !this.#locked;
  }

  /** By its own attributes. The browser sees to a `fieldset`, which may change without a render. */
  get #locked(): boolean {
    return Boolean(this.#anchor?.matches('[disabled], [readonly]'));
  }

  get validity(): ValidityState {
    return this.#internals.validity;
  }

  get validationMessage(): string {
    return this.#internals.validationMessage;
  }

  /** `anchor` gets the focus when the form is refused. */
  update(name: string, values: unknown[], required: boolean, anchor: HTMLElement | undefined): void {
    const entries = new FormData();
    if (name && !anchor?.hasAttribute('disabled')) for (const value of values) entries.append(name, asText(value));
    this.#internals.setFormValue(entries);
    this.#anchor = anchor;
    this.#missing = required && values.length === 0 && !this.#locked;
    this.setCustomValidity(this.#error);
  }

  setCustomValidity(error: string): void {
    this.#error = error;
    const flags = { customError: error !== '' && !this.#locked, valueMissing: this.#missing };
    this.#internals.setValidity(flags, error || (this.#missing ? chooseOne() : ''), this.#anchor);
  }
}
