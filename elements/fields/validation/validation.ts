import { Signal } from '@lit-labs/signals';
import type { Placement } from '../../../src/plugins/definitions.ts';
import type { Cell } from '../../../src/store/cell.ts';
import { deepEqual, toList } from '../../../src/store/data.ts';
import type { Cleanup } from '../../../src/store/effect.ts';
import { asText } from '../../../src/view/attributes/controls.ts';
import { isHidden } from '../../../src/view/hidden.ts';
import type { Field } from '../field.ts';
import type { fieldProps } from '../props.ts';
import { Message } from './message.ts';
import { afterPress, hearPage, isAnswering } from './page-events.ts';

/** Keeps the `errors` of one field in the browser's constraint validation, and shows the message when it is due. */
export class Validation {
  readonly #field: Field;
  readonly #cell: Cell;
  readonly #message: Message;
  /** Changes when the browser may find something else wrong, or when the message falls due. */
  readonly #turn = new Signal.State({});
  /** Nobody wants to be told of a mistake in what they are still typing. */
  #due = false;
  /** The field was left by a press that has not ended. */
  #leaving = false;
  /** The value that its form was sent with, until the user edits it. */
  #sent?: { value: unknown };
  #error = '';

  constructor(field: Field, cell: Cell, { args, owner, scope }: Placement<typeof fieldProps>) {
    this.#field = field;
    this.#cell = cell;
    this.#message = new Message(field);
    // Deferred, so that it finds the field in the page.
    owner.defer(() => {
      owner.watch(
        () => {
          this.#turn.get();
          const failed = isHidden(field) ? undefined : args.errors?.find((error) => error.holds());
          const text = failed && (toList(failed.args.message).map(asText).join(' ') || 'This value is not valid.');
          // An object, because the same error has to be applied again to new controls.
          return { error: text ?? '' };
        },
        ({ error }) => this.#apply(error),
      );
      scope.runtime.whileConnected(owner, () => this.#listen());
    });
    owner.onDispose(() => {
      this.#forget();
      this.#apply('');
    });
  }

  /** The field has rendered. */
  update(): void {
    this.#turn.set({});
  }

  reset(): void {
    this.#forget();
    this.update();
  }

  #forget(): void {
    this.#due = this.#leaving = false;
    this.#sent = undefined;
  }

  readonly #fallDue = (): void => {
    this.#due = true;
    this.update();
  };

  readonly #onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    const field = this.#field;
    // The focus may have gone to another of its controls, or stayed while the window lost it.
    if (field.contains(relatedTarget as Node) || field.matches(':focus-within')) return;
    this.#leaving = true;
    // A message that appears now would move the button that is being pressed, and the click would miss it.
    afterPress(field.ownerDocument, () => this.#leaving && this.#fallDue());
  };

  #listen(): Cleanup {
    const field = this.#field;
    const stop = new AbortController();
    const options = { capture: true, signal: stop.signal };
    field.addEventListener('invalid', this.#fallDue, options);
    field.addEventListener('focusout', this.#onFocusOut, options);
    field.addEventListener('input', () => (this.#sent = undefined), options);
    const stopHearing = hearPage(field, () => {
      this.#sent = { value: this.#cell.value };
      this.#fallDue();
    });
    return () => {
      stop.abort();
      stopHearing();
    };
  }

  #apply(error: string): void {
    // A form that is emptied once it was sent starts afresh.
    if (this.#sent && !deepEqual(this.#sent.value, this.#cell.value)) this.#forget();
    if (error && error !== this.#error && isAnswering()) this.#due = true;
    this.#error = error;
    const { validatables } = this.#field;
    const candidates = validatables.filter(({ willValidate }) => willValidate);
    for (const each of validatables) each.setCustomValidity(each === candidates[0] ? error : '');
    const invalid = this.#due ? candidates.find(({ validationMessage }) => validationMessage) : undefined;
    this.#message.show(invalid?.validationMessage ?? '');
  }
}
