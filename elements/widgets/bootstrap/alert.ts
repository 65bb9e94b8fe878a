import { html, nothing } from 'lit';
import { Computed, Signal } from '../../../src/store/index.ts';
import { say } from '../../../src/values/index.ts';
import { attributes, defineElement, view } from '../../../src/view/index.ts';
import { BoxElement } from './box.ts';
import { closeButtonRules, TONED_TEXT, toneRules } from './look.ts';
import { classes, closeButton, modifier, without } from './parts.ts';

/**
 * A message with Bootstrap's markup.
 *
 * @tagname rj-bs-alert
 * @fires {Event} close - The user dismissed it.
 */
export class RjBsAlert extends BoxElement {
  static override readonly tag = 'rj-bs-alert';
  static override readonly rules = `
    ${toneRules((variant) => `rj-bs-alert > .alert-${variant}`)}
    rj-bs-alert > .alert {
      position: relative; margin-bottom: 1rem; padding: .75rem 1rem; border-radius: .4rem; color: ${TONED_TEXT};
      border: 1px solid color-mix(in srgb, var(--rj-tone, currentColor) 50%, transparent);
      background-color: color-mix(in srgb, var(--rj-tone, currentColor) 14%, transparent)
    }
    rj-bs-alert > .alert.alert-dismissible { padding-right: 3rem }
    rj-bs-alert > .alert > .btn-close { position: absolute; top: .5rem; right: .5rem }
    ${closeButtonRules('rj-bs-alert > .alert > .btn-close')}`;

  readonly #dismissed = new Signal(false);
  readonly #shown = new Computed(() => {
    const { attributes } = this.args;
    return 'show' in attributes ? attributes.show : true;
  });

  protected override start(): void {
    // With `show: ~~.message`, the next message brings it back.
    this.placement.owner.watch(
      () => this.#shown.get(),
      () => this.#dismissed.set(false),
    );
  }

  protected override render(): unknown {
    if (!this.#shown.get() || this.#dismissed.get()) return nothing;
    const options = without(this.args.attributes, 'show', 'transition');
    const { as, bsPrefix = 'alert', variant = 'primary', dismissible, closeLabel, closeVariant, ...rest } = options;
    const className = classes(
      bsPrefix,
      modifier(bsPrefix, variant),
      dismissible && modifier(bsPrefix, 'dismissible'),
      'fade show',
      rest.className,
    );
    const button = dismissible
      ? closeButton(closeLabel ?? say(this.placement.scope, 'rj.closeAlert', 'Close alert'), closeVariant, () =>
          this.#dismiss(),
        )
      : nothing;
    return this.box(this.tagFor(as, 'div'), { role: 'alert', ...rest, className }, html`${button}${this.content()}`);
  }

  #dismiss(): void {
    this.#dismissed.set(true);
    this.dispatchEvent(new Event('close'));
  }
}

export const BsAlert = defineElement({
  description: 'A message that screen readers announce, with the markup and classes of Bootstrap 5.',
  props: {
    attributes: attributes(
      'Its attributes, and the options `variant` (`primary`), `show`, `dismissible`, `closeLabel` and `closeVariant`.',
    ),
    content: view('The message.'),
  },
  element: RjBsAlert,
});
