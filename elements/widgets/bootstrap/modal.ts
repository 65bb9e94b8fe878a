import { html, nothing, type TemplateResult } from 'lit';
import { Computed, Signal, type Cell } from '../../../src/store/index.ts';
import { compileLocation, constant, say } from '../../../src/values/index.ts';
import { attributes, defineElement, kind, RjElement, value, view } from '../../../src/view/index.ts';
import { MODAL_RULES } from './modal-rules.ts';
import { classes, closeButton, modifier, scopeUnder, uniqueId, without } from './parts.ts';
import { showDialog, type Showing } from './show-dialog.ts';

/** Attributes that are options: those read below, and those that only the React component had. */
const OPTIONS = `size centered scrollable fullscreen backdrop keyboard dialogClassName contentClassName closeLabel
  closeVariant show open animation backdropClassName autoFocus enforceFocus restoreFocus`.split(/\s+/);

const flag = kind<Cell | boolean | undefined>('location', (source) =>
  typeof source.value === 'boolean' ? constant(source.value) : compileLocation(source),
);

const props = {
  showBoolPath: flag(
    'It is open while the value here is truthy, and closing deletes that value. Without it, it starts open and closes for good.',
    { type: ['string', 'boolean'] },
  ),
  headerTitle: view('Its title, which also names it for screen readers.'),
  closeButton: value('Shows a button that closes it.', { type: 'boolean', default: false }),
  body: view('Its content, which exists only while it is open.'),
  footer: view('Shown under the body. Usually buttons.'),
  className: value('More classes for the dialog.', { type: 'string' }),
  attributes: attributes(
    'The attributes of the dialog, and the options `size` (`sm`, `lg`, `xl`), `centered`, `scrollable`, `fullscreen`, `backdrop` (`static`, `false`), `keyboard`, `closeLabel`, `dialogClassName` and `contentClassName`.',
  ),
};

/**
 * A modal `<dialog>` with Bootstrap's markup inside.
 *
 * @tagname rj-modal
 * @fires {Event} close - On the dialog: it has closed.
 */
export class RjModal extends RjElement<typeof props> {
  static override readonly tag = 'rj-modal';
  static override readonly rules = MODAL_RULES;

  readonly #titleId = uniqueId('modal');
  readonly #closedForGood = new Signal(false);
  readonly #open = new Computed(() => {
    const { showBoolPath = true } = this.args;
    return typeof showBoolPath === 'boolean' ? showBoolPath && !this.#closedForGood.get() : Boolean(showBoolPath.get());
  });
  #showing?: Showing;
  #pressedBackdrop = false;

  override get mainElement(): HTMLDialogElement {
    return this.firstElementChild as HTMLDialogElement;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#showing) this.placement.owner.defer(() => this.#showing?.present());
  }

  protected override firstUpdated(): void {
    const { owner, scope } = this.placement;
    owner.watch(
      () => this.#open.get() && scope.runtime.connected.get(),
      (open) => {
        if (!open) return undefined;
        const showing = (this.#showing = showDialog(this.mainElement, this.placement));
        return () => {
          this.#showing = undefined;
          showing.close();
        };
      },
    );
  }

  protected override render(): unknown {
    const { attributes, className, headerTitle } = this.args;
    const open = this.#open.get();
    const named = attributes['aria-label'] ?? attributes['aria-labelledby'];
    const dialog = {
      ...(!named &&
        open &&
        (headerTitle
          ? { 'aria-labelledby': this.#titleId }
          : { 'aria-label': say(this.placement.scope, 'rj.dialog', 'Dialog') })),
      ...without(attributes, ...OPTIONS),
      closedby: attributes.keyboard === false ? 'none' : undefined,
      className: classes(
        'modal reactive-json',
        open && 'show',
        attributes.backdrop === false && 'rj-no-backdrop',
        attributes.className,
        className,
      ),
    };
    return html`<dialog
      ${this.spread(dialog)}
      @cancel=${this.#onCancel}
      @close=${this.#onClose}
      @pointerdown=${this.#onPress}
      @click=${this.#onClick}
    >${open ? this.#renderBox() : nothing}</dialog>`;
  }

  #renderBox(): TemplateResult {
    const { args } = this;
    const { size, centered, scrollable, fullscreen, closeLabel, closeVariant, ...more } = args.attributes;
    const box = classes(
      'modal-dialog',
      modifier('modal', size),
      centered && 'modal-dialog-centered',
      scrollable && 'modal-dialog-scrollable',
      fullscreen === true ? 'modal-fullscreen' : modifier('modal-fullscreen', fullscreen),
      more.dialogClassName,
    );
    const part = (name: 'headerTitle' | 'body' | 'footer'): unknown =>
      this.show(args[name], scopeUnder(this.placement.scope, name));
    const header = html`<div class="modal-header">
      <div class="modal-title h4" id=${this.#titleId}>${part('headerTitle')}</div>
      ${args.closeButton ? closeButton(closeLabel ?? say(this.placement.scope, 'rj.close', 'Close'), closeVariant, () => this.#dismiss()) : nothing}
    </div>`;
    return html`<div class=${box}>
      <div class=${classes('modal-content', more.contentClassName)}>
        ${args.headerTitle || args.closeButton ? header : nothing}
        ${args.body ? html`<div class="modal-body">${part('body')}</div>` : nothing}
        ${args.footer ? html`<div class="modal-footer">${part('footer')}</div>` : nothing}
      </div>
    </div>`;
  }

  #dismiss(): void {
    const { showBoolPath } = this.args;
    // Closed first: a flag that cannot be written must not trap the user.
    this.mainElement.close();
    if (typeof showBoolPath !== 'object') this.#closedForGood.set(true);
    else this.placement.source.attempt(() => showBoolPath.write(undefined));
  }

  #onCancel(event: Event): void {
    // A file input sends `cancel` too, and that one bubbles.
    if (event.target !== this.mainElement) return;
    event.preventDefault();
    if (this.args.attributes.keyboard !== false) this.#dismiss();
  }

  /** For what closes it behind our back, such as a form with `method: dialog`. */
  #onClose(): void {
    if (this.#showing && !this.mainElement.open) this.#dismiss();
  }

  /** Selecting text in the box and letting go outside it is a click on the dialog too. */
  #onPress(event: Event): void {
    this.#pressedBackdrop = event.target === this.mainElement;
  }

  #onClick(event: Event): void {
    if (event.target !== this.mainElement) return;
    event.stopPropagation();
    const { backdrop } = this.args.attributes;
    if (this.#pressedBackdrop && backdrop !== 'static' && backdrop !== false) this.#dismiss();
    this.#pressedBackdrop = false;
  }
}

export const Modal = defineElement({
  description: 'A modal dialog. Escape, a click outside and its close button close it, and the focus goes back.',
  props,
  element: RjModal,
});
