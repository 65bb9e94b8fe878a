import { deepEqual, toList } from '../../../src/base/index.ts';
import { Observable, type Cell, type Cleanup, type Scope } from '../../../src/store/index.ts';
import { say } from '../../../src/values/index.ts';
import { asText, isHidden, type Placement } from '../../../src/view/index.ts';
import type { Field } from '../field.ts';
import type { FormLink } from '../form-link.ts';
import type { fieldProps } from '../props.ts';
import { Message } from './message.ts';
import { afterPress, hearPage, isAnswering, isUnseen, type Listener } from './page-events.ts';

/** Keeps the `errors` of one field in the browser's constraint validation, and shows the message when it is due. */
export class Validation implements Listener {
  readonly #field: Field;
  readonly #cell: Cell;
  readonly #message: Message;
  readonly #form?: FormLink;
  /** Changes when the browser may find something else wrong, or when the message falls due. */
  readonly #turn = new Observable();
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
    this.#form = scope.inherited.form;
    // Deferred, so that it finds the field in the page.
    owner.defer(() => {
      owner.watch(
        () => {
          this.#turn.track();
          scope.runtime.translator?.language(scope);
          if (isHidden(field)) return { error: '' };
          const failed = args.errors?.find((error) => error.holds());
          const text =
            failed &&
            (toList(failed.args.message).map(asText).join(' ') || say(scope, 'rj.invalid', 'This value is not valid.'));
          // An object, because the same error has to be applied again to new controls.
          return { error: text ?? field.keeper?.complaint() ?? '' };
        },
        ({ error }) => this.#apply(error, scope),
      );
      scope.runtime.whileConnected(owner, () => this.#listen());
    });
    owner.onDispose(() => {
      this.#forget();
      this.#apply('', scope);
    });
  }

  /** The field has rendered. */
  update(): void {
    this.#turn.changed();
  }

  reset(): void {
    this.#forget();
    this.update();
  }

  #forget(): void {
    this.#due = this.#leaving = false;
    this.#sent = undefined;
  }

  fallDue(): void {
    this.#due = true;
    this.update();
  }

  submitted(): void {
    const field = this.#field;
    // The user has had no chance to fill in a later step of the form.
    if (isUnseen(field) || !field.validatables.some(({ willValidate }) => willValidate)) return this.reset();
    this.#sent = { value: this.#cell.value };
    this.fallDue();
  }

  readonly #onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    const field = this.#field;
    // The focus may have gone to another of its controls, or stayed while the window lost it.
    if (field.contains(relatedTarget as Node) || field.matches(':focus-within')) return;
    this.#leaving = true;
    // A message that appears now would move the button that is being pressed, and the click would miss it.
    afterPress(field.ownerDocument, () => this.#leaving && this.fallDue());
  };

  #listen(): Cleanup {
    const field = this.#field;
    const stop = new AbortController();
    const options = { capture: true, signal: stop.signal };
    field.addEventListener('focusout', this.#onFocusOut, options);
    field.addEventListener('input', () => (this.#sent = undefined), options);
    const stopHearing = hearPage(field, this);
    return () => {
      stop.abort();
      stopHearing();
    };
  }

  #apply(error: string, scope: Scope): void {
    // A form that is emptied once it was sent starts afresh.
    if (this.#sent && !deepEqual(this.#sent.value, this.#cell.value)) this.#forget();
    if (error && error !== this.#error && isAnswering()) this.#due = true;
    this.#error = error;
    const { validatables } = this.#field;
    const candidates = validatables.filter(({ willValidate }) => willValidate);
    // In a disabled `fieldset` the error is kept ready, for a script that enables it and submits at once.
    const bearer = candidates[0] ?? validatables[0];
    for (const each of validatables) each.setCustomValidity(each === bearer ? error : '');
    const invalid = this.#due ? candidates.find(({ validationMessage }) => validationMessage) : undefined;
    const text = invalid && (scope.runtime.translator?.complaint(scope, invalid) || invalid.validationMessage);
    // A server's objection is only shown: the user may well send the same again.
    this.#message.show(text ?? this.#form?.objections.get(this.#cell) ?? '');
  }
}
