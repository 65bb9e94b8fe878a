import { Signal } from '@lit-labs/signals';
import type { Placement } from '../../src/plugins/definitions.ts';
import { toList } from '../../src/store/data.ts';
import { asText } from '../../src/view/attributes/controls.ts';
import { isHidden } from '../../src/view/hidden.ts';
import { useStyles } from '../../src/view/sheets.ts';
import type { Field } from './field.ts';
import type { fieldProps } from './props.ts';

const RULES = '.rj-field-error { margin-top: .25rem; font-size: .875em; color: light-dark(#b3261e, #ffb4ab) }';

let lastId = 0;

/** Keeps the `errors` of one field in the browser's constraint validation, and shows the message when it is due. */
export class Validation {
  readonly #field: Field;
  readonly #message = Object.assign(document.createElement('div'), {
    id: `rj-field-error-${++lastId}`,
    className: 'rj-field-error',
    role: 'alert',
  });
  /** Changes with each render of the field, which may have changed what the browser itself finds wrong. */
  readonly #render = new Signal.State({});
  /** Nobody wants to be told of a mistake in what they are still typing. */
  readonly #due = new Signal.State(false);
  #error = '';
  /** A request has just failed, so an error that appears now is the server's answer. */
  #answered = false;
  #marked: Element[] = [];

  constructor(field: Field, { args, owner, scope }: Placement<typeof fieldProps>) {
    this.#field = field;
    owner.watch(
      () => {
        this.#render.get();
        const failed = isHidden(field) ? undefined : args.errors?.find((error) => error.holds());
        const text = failed && (toList(failed.args.message).map(asText).join(' ') || 'This value is not valid.');
        return { error: text ?? '', due: this.#due.get() };
      },
      ({ error, due }) => this.#apply(error, due),
    );
    scope.runtime.whileConnected(owner, () => this.#listen());
    owner.onDispose(() => this.#apply('', false));
  }

  /** The field has rendered. */
  update(): void {
    this.#render.set({});
  }

  reset(): void {
    this.#due.set(false);
  }

  #listen(): () => void {
    const field = this.#field;
    const stop = new AbortController();
    const hear = (target: EventTarget, type: string, listener: (event: Event) => unknown): void =>
      target.addEventListener(type, listener, { capture: true, signal: stop.signal });
    const show = (): void => this.#due.set(true);
    const page = field.ownerDocument;

    hear(field, 'invalid', show);
    hear(field, 'focusout', (event) => {
      // The focus may have gone to another of its controls, or stayed while the window lost it.
      if (field.contains((event as FocusEvent).relatedTarget as Node) || field.matches(':focus-within')) return;
      if (!page.documentElement.matches(':active')) return show();
      // A message that appears now would move the button that is being pressed, and the click would miss it.
      const later = (): void => void setTimeout(show);
      for (const type of ['pointerup', 'pointercancel', 'keyup'])
        page.addEventListener(type, later, { capture: true, once: true, signal: stop.signal });
    });
    const onEvent = ({ type, target }: Event): void => {
      if (type === 'submit') return void (field.validatables.some(({ form }) => form === target) && show());
      this.#answered = true;
      setTimeout(() => (this.#answered = false));
    };
    for (const type of ['submit', 'responseError', 'syncError']) hear(field.getRootNode(), type, onEvent);
    return () => stop.abort();
  }

  #apply(error: string, due: boolean): void {
    const field = this.#field;
    if (this.#answered && error && error !== this.#error) this.#due.set(true);
    this.#error = error;
    const candidates = field.validatables.filter(({ willValidate }) => willValidate);
    for (const each of field.validatables) each.setCustomValidity(each === candidates[0] ? error : '');
    this.#show((due && candidates.find(({ validationMessage }) => validationMessage)?.validationMessage) || '');
  }

  #show(text: string): void {
    const field = this.#field;
    const message = this.#message;
    const described = field.controls.length > 0 ? field.controls : [...field.querySelectorAll('button')];
    for (const element of this.#marked) if (!text || !described.includes(element as never)) this.#mark(element, false);
    this.#marked = text ? described : [];
    if (!text) return message.remove();
    for (const element of described) this.#mark(element, true);
    if (message.textContent !== text) message.textContent = text;
    const parent = field.querySelector(':scope > div:not(.rj-field-error)') ?? field;
    if (parent.lastElementChild !== message) parent.append(message);
    useStyles(RULES, field);
  }

  /** Keeps the descriptions that the document gave. */
  #mark(element: Element, invalid: boolean): void {
    const { id } = this.#message;
    const others = (element.getAttribute('aria-describedby') ?? '').split(' ').filter((each) => each && each !== id);
    const ids = (invalid ? [id, ...others] : others).join(' ');
    if (ids) element.setAttribute('aria-describedby', ids);
    else element.removeAttribute('aria-describedby');
    if (element.localName !== 'button') element.ariaInvalid = invalid ? 'true' : null;
  }
}
