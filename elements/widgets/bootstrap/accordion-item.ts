import { html } from 'lit';
import { Signal, untrack } from '../../../src/store/index.ts';
import { attributes, defineElement, RjElement, view } from '../../../src/view/index.ts';
import type { Section } from './accordion.ts';
import { LINE, stroke, TINT } from './look.ts';
import { classes, scopeUnder, uniqueId, without } from './parts.ts';
import { revealInvalid } from './reveal.ts';

const ITEM = 'rj-accordion-item > .accordion-item';
const BUTTON = `${ITEM} > .accordion-header > .accordion-button`;
const SHOWN = 'rj-accordion-item:not([data-rj-hidden])';
/** The boxes of an item that Bootstrap rounds. */
const rounded = (wrapper: string): string =>
  `${wrapper} > .accordion-item, ${wrapper} > * > .accordion-collapse, ${wrapper} > * > * > .accordion-button`;

/** Inside its wrapper, each item is both first and last to Bootstrap, which would frame and round them all. */
const STACK_RULES = `
  ${SHOWN} ~ ${ITEM}, .accordion-flush > ${ITEM} { border-top: 0 !important }
  .accordion-flush > ${ITEM} { border-inline: 0 !important }
  .accordion-flush > rj-accordion-item:not(:has(~ ${SHOWN})) > .accordion-item { border-bottom: 0 !important }
  ${rounded('.accordion-flush > rj-accordion-item')} { border-radius: 0 !important }
  ${rounded(`${SHOWN} ~ rj-accordion-item`)} {
    border-top-left-radius: 0 !important; border-top-right-radius: 0 !important
  }
  ${rounded(`rj-accordion-item:has(~ ${SHOWN})`)} {
    border-bottom-left-radius: 0 !important; border-bottom-right-radius: 0 !important
  }`;

const props = {
  header: view('The label of the button that opens it.'),
  body: view('What it shows when open. It keeps its state while closed.'),
  attributes: attributes('Its attributes, and `eventKey`, which stands in for its position as its key.'),
};

/**
 * One section of an accordion.
 *
 * @tagname rj-accordion-item
 */
export class RjAccordionItem extends RjElement<typeof props> {
  static override readonly tag = 'rj-accordion-item';
  static override readonly rules = `
    ${ITEM} { border: ${LINE}; border-radius: .4rem }
    ${ITEM} > .accordion-header { margin: 0; font-size: inherit; font-weight: inherit }
    ${BUTTON} {
      display: flex; align-items: center; width: 100%; padding: .75rem 1rem; border: 0; font: inherit;
      text-align: start; color: inherit; background-color: transparent; cursor: pointer
    }
    ${BUTTON}:not(.collapsed) { background-color: ${TINT} }
    ${BUTTON}::after {
      content: ''; flex-shrink: 0; width: .8em; height: .4em; margin-inline-start: auto; forced-color-adjust: none;
      background: ${stroke(45)} left / 50% 100% no-repeat, ${stroke(-45)} right / 50% 100% no-repeat
    }
    ${BUTTON}:not(.collapsed)::after { transform: rotate(180deg) }
    ${ITEM} > * > .accordion-body { padding: .75rem 1rem }
    ${STACK_RULES}`;

  readonly #id = uniqueId('accordion');
  readonly #section: Section = {
    open: new Signal(false),
    key: () => {
      const position = this.placement.scope.own.key;
      // A lone item is the `content` of its accordion, with no list around it.
      return this.args.attributes.eventKey ?? (position === 'content' ? 0 : position);
    },
    header: () => this.querySelector('.accordion-button'),
  };

  protected override start(): void {
    const { scope, owner } = this.placement;
    const leave = untrack(() => scope.inherited.accordion?.join(this.#section));
    if (leave) owner.onDispose(leave);
  }

  protected override render(): unknown {
    const { args } = this;
    const { accordion } = this.placement.scope.inherited;
    const inside = this.placement.scope.provide({ accordion: undefined });
    const rest = without(args.attributes, 'eventKey', 'as', 'bsPrefix');
    const open = this.#section.open.get();
    const toggle = (): void => {
      this.#section.open.set(!this.#section.open.get());
      accordion?.toggled(this.#section);
    };
    return html`<div ${this.spread({ ...rest, className: classes('accordion-item', rest.className) })}>
      <h2 class="accordion-header">
        <button
          type="button"
          id="${this.#id}-header"
          class=${classes('accordion-button', !open && 'collapsed')}
          aria-expanded=${open}
          aria-controls=${this.#id}
          @click=${toggle}
          @keydown=${(event: KeyboardEvent) => accordion?.moveFocus(event)}
        >${this.show(args.header, scopeUnder(inside, 'header'))}</button>
      </h2>
      <div
        id=${this.#id}
        class=${classes('accordion-collapse collapse', open && 'show')}
        role="region"
        aria-labelledby="${this.#id}-header"
        ?hidden=${!open}
        @invalid=${revealInvalid(() => open || toggle())}
      >
        <div class="accordion-body">${this.show(args.body, scopeUnder(inside, 'body'))}</div>
      </div>
    </div>`;
  }
}

export const AccordionItem = defineElement({
  description: 'One section of a BsAccordion. Its key is its position among its siblings, from 0.',
  props,
  element: RjAccordionItem,
});
