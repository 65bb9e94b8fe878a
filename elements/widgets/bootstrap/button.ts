import { attributes, defineElement, view } from '../../../src/view/index.ts';
import { BoxElement } from './box.ts';
import { TONED_TEXT, toneRules } from './look.ts';
import { classes, modifier } from './parts.ts';

const ROW = ':is(.btn-group, .input-group)';
const COLUMN = '.btn-group-vertical';
const SHOWN = ':not(.btn-check, [hidden], [data-rj-hidden])';

/** Bootstrap joins the buttons of a group with child selectors, which our wrapper stands in the way of. */
const GROUP_RULES = `
  :is(.btn-group, ${COLUMN}) > rj-bs-button > .btn { position: relative; flex: 1 1 auto }
  :is(${ROW}, ${COLUMN}) > rj-bs-button > .btn:is(:hover, :focus, .active) { z-index: 1 }
  ${COLUMN} > rj-bs-button > .btn { width: 100% }
  ${ROW} > ${SHOWN} ~ rj-bs-button > .btn {
    margin-inline-start: -1px !important;
    border-start-start-radius: 0 !important; border-end-start-radius: 0 !important
  }
  ${ROW} > rj-bs-button:has(~ ${SHOWN}) > .btn {
    border-start-end-radius: 0 !important; border-end-end-radius: 0 !important
  }
  ${COLUMN} > ${SHOWN} ~ rj-bs-button > .btn {
    border-top-left-radius: 0 !important; border-top-right-radius: 0 !important
  }
  ${COLUMN} > rj-bs-button:has(~ ${SHOWN}) > .btn {
    border-bottom-left-radius: 0 !important; border-bottom-right-radius: 0 !important
  }
  :is(.btn-group-sm, .input-group-sm) > rj-bs-button > .btn { padding: .25rem .5rem !important; font-size: .875rem !important }
  :is(.btn-group-lg, .input-group-lg) > rj-bs-button > .btn { padding: .5rem 1rem !important; font-size: 1.25rem !important }`;

/** The look of the buttons that are children of `parent`. */
export const buttonRules = (parent: string): string => `
  ${toneRules((variant) => `${parent} > :is(.btn-${variant}, .btn-outline-${variant})`)}
  ${parent} > .btn {
    display: inline-block; padding: .4em .8em; border: 1px solid var(--rj-tone, transparent); border-radius: .35em;
    font-family: inherit; font-size: 1rem; line-height: 1.4; text-align: center; text-decoration: none;
    vertical-align: middle; color: var(--rj-on-tone, inherit); background-color: var(--rj-tone, transparent);
    cursor: pointer
  }
  ${parent} > .btn[class*=btn-outline-] { color: ${TONED_TEXT}; background-color: transparent }
  ${parent} > .btn:not(.btn-link):is(:hover:not(:disabled), .active) {
    color: var(--rj-on-tone, inherit); background-color: color-mix(in srgb, var(--rj-tone) 85%, #000)
  }
  ${parent} > .btn.btn-link { color: LinkText; text-decoration: underline }
  ${parent} > .btn.btn-sm { padding: .25em .6em; font-size: .875rem }
  ${parent} > .btn.btn-lg { font-size: 1.25rem }
  ${parent} > .btn:is(:disabled, .disabled) { opacity: .6; pointer-events: none }`;

/**
 * A button with Bootstrap's markup.
 *
 * @tagname rj-bs-button
 */
export class RjBsButton extends BoxElement {
  static override readonly tag = 'rj-bs-button';
  static override readonly rules = buttonRules('rj-bs-button') + GROUP_RULES;

  protected override start(): void {
    this.addEventListener('keydown', (event) => this.#pressByKey(event));
    this.addEventListener('click', (event) => this.#holdBack(event), true);
  }

  protected override render(): unknown {
    const { as, bsPrefix = 'btn', variant = 'primary', size, active, disabled, ...rest } = this.args.attributes;
    const tag = this.tagFor(as, rest.href || rest.target || rest.rel ? 'a' : 'button');
    const native = tag === 'button' || tag === 'input';
    const className = classes(
      bsPrefix,
      modifier(bsPrefix, variant),
      modifier(bsPrefix, size),
      active && 'active',
      disabled && !native && 'disabled',
      rest.className,
    );
    const own = native
      ? { type: 'button', ...rest, disabled }
      : disabled
        ? { role: 'button', ...rest, href: undefined, 'aria-disabled': true }
        : { ...(tag !== 'label' && { role: 'button', tabIndex: 0 }), ...rest };
    return this.box(tag, { ...own, className }, this.content());
  }

  /** Gives another tag the keys of a button. A link has Enter already. */
  #pressByKey(event: KeyboardEvent): void {
    const box = this.mainElement as HTMLElement;
    if (event.target !== box || box.matches('button, input')) return;
    if (event.key !== ' ' && (event.key !== 'Enter' || box.matches('[href]'))) return;
    event.preventDefault();
    box.click();
  }

  #holdBack(event: Event): void {
    if (this.mainElement?.matches('[aria-disabled=true]')) event.stopImmediatePropagation();
    if (this.mainElement?.matches('[aria-disabled=true], [href="#"]')) event.preventDefault();
  }
}

export const BsButton = defineElement({
  description: 'A button with the markup and classes of Bootstrap 5. With `href`, a link that looks like one.',
  props: {
    attributes: attributes(
      'Its attributes, and the options `variant` (`primary`), `size` (`sm`, `lg`), `active`, `disabled` and `as`.',
    ),
    content: view('Its label.'),
  },
  element: RjBsButton,
});
