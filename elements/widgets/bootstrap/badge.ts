import { attributes, defineElement, view } from '../../../src/view/index.ts';
import { BoxElement } from './box.ts';
import { toneRules } from './look.ts';
import { classes, modifier } from './parts.ts';

/**
 * A small label with Bootstrap's markup.
 *
 * @tagname rj-bs-badge
 */
export class RjBsBadge extends BoxElement {
  static override readonly tag = 'rj-bs-badge';
  static override readonly rules = `
    ${toneRules((variant) => `rj-bs-badge > .bg-${variant}`)}
    rj-bs-badge > .badge {
      display: inline-block; padding: .3em .6em; border-radius: .4em; font-size: .75em; font-weight: 700;
      line-height: 1; white-space: nowrap; color: var(--rj-on-tone, inherit); background-color: var(--rj-tone)
    }
    rj-bs-badge > .badge.rounded-pill { border-radius: 1em }
    rj-bs-badge > .badge:is(.bg-info, .bg-warning, .bg-light) { --bs-badge-color: #000 !important }`;

  protected override render(): unknown {
    const { as, bsPrefix = 'badge', bg = 'primary', text, pill, ...rest } = this.args.attributes;
    const options = [modifier('bg', bg), modifier('text', text), pill && 'rounded-pill'];
    const className = classes(bsPrefix, options, rest.className);
    return this.box(this.tagFor(as, 'span'), { ...rest, className }, this.content());
  }
}

export const BsBadge = defineElement({
  description: 'A small label or count, with the markup and classes of Bootstrap 5.',
  props: {
    attributes: attributes('Its attributes, and the options `bg` (`primary`), `text`, `pill` and `as`.'),
    content: view('What it says.'),
  },
  element: RjBsBadge,
});
