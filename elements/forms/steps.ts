import { html, nothing } from 'lit';
import { automatically, flushed, Signal } from '../../src/store/index.ts';
import { constant, say } from '../../src/values/index.ts';
import {
  attributes,
  compileActions,
  defineElement,
  fieldOf,
  isFirstWrong,
  kind,
  list,
  location,
  RjElement,
  shape,
  view,
  wasTried,
  type Args,
  type Control,
} from '../../src/view/index.ts';
import { Field, randomId } from '../fields/field.ts';
import { isUnseen } from '../fields/validation/page-events.ts';

const skipped = kind<boolean>(
  'actions',
  (source, position) => compileActions(source, position).hidden ?? constant(false),
);

const props = {
  steps: list(
    'The steps, in order.',
    shape('A step.', {
      title: view('Its name, in the list and as its heading.'),
      content: view('Its fields.'),
      actions: skipped('While a `hide` among these holds, the step is skipped.'),
    }),
    { required: true },
  ),
  dataLocation: location('Holds the position of the open step in `steps`, from 0.'),
  attributes: attributes('Attributes of the `div` around it all.'),
};

/** Enter in one of these does not submit a form. */
const HAS_OWN_ENTER = '[type=button], [type=submit], [type=reset], [type=image], [type=file], [type=color]';

/**
 * Shows one step of a form at a time. The others stay in the page, so that a submit checks them all.
 *
 * @tagname rj-steps
 */
export class RjSteps extends RjElement<typeof props> {
  static override readonly tag = 'rj-steps';
  static override readonly rules = `
    .rj-steps-list { display: flex; flex-wrap: wrap; gap: .25rem 1.5rem; padding: 0; list-style-position: inside }
    .rj-steps-list > [aria-current] { font-weight: bold }
    .rj-step[hidden] { display: none }
    .rj-steps-buttons { display: flex; flex-wrap: wrap; gap: .5rem; margin-block: 1rem }`;

  readonly #id = randomId('step');
  /** The position, unless the data holds it. */
  readonly #position = new Signal(0);

  /** The positions of the steps that are not skipped. */
  get #shown(): number[] {
    return this.args.steps.flatMap(({ actions: skipped }, index) => (skipped ? [] : index));
  }

  /** A step that is skipped gives way to the next, or else to the last. */
  get #open(): number | undefined {
    const wanted = Number(this.args.dataLocation?.get() ?? this.#position.get()) || 0;
    const shown = this.#shown;
    return shown.find((index) => index >= wanted) ?? shown.at(-1);
  }

  protected override render(): unknown {
    const { steps, attributes } = this.args;
    const [shown, open] = [this.#shown, this.#open];
    if (open === undefined) return nothing;
    const items = steps.map(({ title }, index) =>
      shown.includes(index)
        ? html`<li aria-current=${index === open ? 'step' : nothing}>${this.show(title)}</li>`
        : nothing,
    );
    const panels = steps.map((step, index) =>
      shown.includes(index) ? this.#renderStep(step, index, index === open) : nothing,
    );
    const back = html`<button type="button" class="rj-steps-back" @click=${() => this.#go(-1)}>${say(this.placement.scope, 'rj.back', 'Back')}</button>`;
    const next = html`<button type="button" class="rj-steps-next" @click=${() => this.#next()}>${say(this.placement.scope, 'rj.next', 'Next')}</button>`;
    const submit = html`<button type="submit" class="rj-steps-submit">${say(this.placement.scope, 'rj.submit', 'Submit')}</button>`;
    const buttons = [open === shown[0] ? nothing : back, open === shown.at(-1) ? submit : next];
    const outer = this.spread({ ...attributes, className: ['rj-steps', attributes.className].flat() });
    return html`<div ${outer}><ol class="rj-steps-list">${items}</ol>${panels}<div class="rj-steps-buttons">${buttons}</div></div>`;
  }

  #renderStep({ title, content }: Args<typeof props>['steps'][number], index: number, open: boolean): unknown {
    const id = `${this.#id}-${index}`;
    const reveal = { capture: true, handleEvent: ({ target }: Event) => this.#reveal(target as Control, index) };
    return html`<div class="rj-step" role="group" aria-labelledby=${id} .hidden=${!open} @keydown=${this.#onKey} @invalid=${reveal}><h2 id=${id} tabindex="-1">${this.show(title)}</h2>${this.show(content)}</div>`;
  }

  get #panel(): HTMLElement {
    return this.querySelector(':scope > div > .rj-step:not([hidden])')!;
  }

  #onKey(event: KeyboardEvent): void {
    const { key, isComposing, defaultPrevented } = event;
    const target = event.composedPath()[0] as Element;
    if (key !== 'Enter' || isComposing || defaultPrevented || !target.matches(`input:not(${HAS_OWN_ENTER})`)) return;
    if (this.#open === this.#shown.at(-1)) return;
    event.preventDefault();
    this.#next();
  }

  #next(): void {
    const panel = this.#panel;
    const wrong = [...panel.querySelectorAll<Control>(':invalid:not(fieldset, form)')].filter((control) => {
      const field = (fieldOf.get(control) ?? control) as Field;
      return !(field instanceof Field && isUnseen(field));
    });
    const [first] = wrong;
    if (!first) return this.#go(1);
    // A field with a message of its own cancels the event. For any other control, the browser has to speak.
    let spoken = false;
    first.addEventListener('invalid', ({ defaultPrevented }) => (spoken = defaultPrevented), { once: true });
    for (const control of wrong) control.dispatchEvent(new Event('invalid', { cancelable: true }));
    for (let details = first.closest('details'); details; details = details.parentElement!.closest('details'))
      details.open = true;
    if (spoken) (first.querySelector<HTMLElement>('input, button') ?? first).focus();
    else first.reportValidity?.();
  }

  #go(step: 1 | -1): void {
    const shown = this.#shown;
    this.#moveTo(shown[shown.indexOf(this.#open!) + step]!);
    void flushed().then(() => {
      const panel = this.#panel;
      panel.querySelector<HTMLElement>(':scope > h2')!.focus();
      for (const field of panel.querySelectorAll('*')) if (field instanceof Field) field.hush();
    });
  }

  #moveTo(index: number): void {
    const { dataLocation } = this.args;
    // Where the user stands is no change to the record.
    if (dataLocation) this.placement.source.attempt(() => automatically(() => dataLocation.write(index)));
    else this.#position.set(index);
  }

  /** Opens the step of the control that stops a submit. */
  #reveal(control: Control, index: number): void {
    if (index === this.#open || !wasTried(control) || !isFirstWrong(control)) return;
    this.#moveTo(index);
    // The browser looks for something to focus before the page is next updated.
    for (const panel of this.querySelectorAll<HTMLElement>(':scope > div > .rj-step'))
      panel.hidden = !panel.contains(control);
  }
}

export const Steps = defineElement({
  description: 'Shows one step of a form at a time, with buttons that check it and go on.',
  props,
  element: RjSteps,
});
