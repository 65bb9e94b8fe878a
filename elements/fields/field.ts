import { html, nothing } from 'lit';
import type { Lazy } from '../../src/lazy.ts';
import type { Args } from '../../src/plugins/props.ts';
import type { Cell } from '../../src/store/cell.ts';
import type { Control } from '../../src/view/attributes/controls.ts';
import type { Attributes } from '../../src/view/attributes/names.ts';
import { onEdit } from '../../src/view/events/listen.ts';
import { RjElement } from '../../src/view/rj-element.ts';
import { bindValue, shownValue } from './binding.ts';
import { validation, type fieldProps } from './props.ts';
import { undoEdits, writeEdit } from './reset.ts';
import type { Validation } from './validation/validation.ts';

/** A control, or what stands for one in a form. */
export type Validatable = Pick<Control, 'form' | 'willValidate' | 'validationMessage' | 'setCustomValidity'>;

export const randomId = (prefix: string): string => `${prefix}-${Math.random().toString(36).slice(2, 9)}`;

/** The field that each control belongs to. */
const fields = new WeakMap<Element, Field>();

/** The browser empties the controls after this event, and tells them nothing. */
function followReset(event: Event): void {
  const root = event.currentTarget as ParentNode;
  const form = event.target;
  setTimeout(() => {
    if (event.defaultPrevented) return;
    for (const control of root.querySelectorAll<Control>('input, select, textarea')) {
      if (control.form === form) fields.get(control)?.reset();
    }
  });
}

/** An element whose controls show one value of the data, and store what the user makes of it. */
export abstract class Field<P extends typeof fieldProps = typeof fieldProps> extends RjElement<P> {
  /** Finds its own controls, and none that its label holds. */
  protected abstract readonly selector: string;
  protected cell!: Cell;
  /** Its controls, as of the last render. */
  controls: Control[] = [];
  #composing = false;
  #validation?: Validation;

  constructor() {
    super();
    onEdit(this, (event) => this.controls.includes(event.target as Control) && this.edited(event.target as Control));
    this.addEventListener('compositionstart', () => (this.#composing = true));
    this.addEventListener('compositionend', () => {
      this.#composing = false;
      // Some browsers send the last `input` after this event.
      setTimeout(() => this.requestUpdate());
    });
  }

  override get mainElement(): Control | undefined {
    return this.controls[0];
  }

  /** What its form asks whether it is valid. */
  get validatables(): Validatable[] {
    return this.controls;
  }

  /** Takes back what the user entered, as a reset of its form does. */
  reset(): void {
    this.placement.source.attempt(() => undoEdits(this.cell));
    this.#validation?.reset();
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.getRootNode().addEventListener('reset', followReset, true);
  }

  /** The user changed one of the controls. */
  protected abstract edited(control: Control): void;

  /** After each render: gives the controls the state that the data describes. */
  protected abstract showData(): void;

  /** `args`, which TypeScript cannot look into while `P` is open. */
  protected get common(): Args<typeof fieldProps> {
    return this.args as Args<typeof fieldProps>;
  }

  protected get shown(): unknown {
    return shownValue(this.cell, this.common);
  }

  protected get hasLabel(): boolean {
    return Boolean(this.common.label) && this.placement.source.get('label') !== '';
  }

  protected override start(): void {
    this.cell = bindValue(this.placement);
    this.#validation = undefined;
    if (this.common.errors)
      this.whenLoaded(validation, (code) => (this.#validation = new code.Validation(this, this.cell, this.placement)));
  }

  /** Runs `use` at once, unless the field is in a view that a plugin compiled too late for the root to wait. */
  protected whenLoaded<T>(code: Lazy<T>, use: (code: T) => void): void {
    this.placement.owner.watch(
      () => code.get(),
      (loaded) => void (loaded && use(loaded)),
    );
  }

  protected store(value: unknown): void {
    const { source, owner } = this.placement;
    if (!owner.disposed) source.attempt(() => writeEdit(this.cell, value));
    // The data may not have changed, and the control must not say that it has.
    this.requestUpdate();
  }

  protected override updated(): void {
    this.controls = [...this.querySelectorAll<Control>(this.selector)];
    for (const control of this.controls) fields.set(control, this);
    if (!this.#composing) this.showData();
    this.#validation?.update();
  }

  protected renderLabel(attributes: Attributes): unknown {
    if (!this.hasLabel) return nothing;
    const { scope } = this.placement;
    const content = this.show(this.common.label, scope.enter(scope.own.child('label')));
    return html`<label ${this.spread({ ...attributes, ...this.common.labelAttributes })}>${content}</label>`;
  }
}
