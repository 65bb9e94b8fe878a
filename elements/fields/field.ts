import { html, nothing } from 'lit';
import { ahead } from '../../src/base/index.ts';
import type { Cell, Scope } from '../../src/store/index.ts';
import {
  composing,
  fieldOf,
  hearForms,
  onEdit,
  RjElement,
  type Args,
  type Attributes,
  type Control,
} from '../../src/view/index.ts';
import { forms } from '../chunks.ts';
import { markEarlyEdit } from '../forms/draft-marks.ts';
import { bindValue, shownValue } from './binding.ts';
import type { Keeper } from './form-link.ts';
import type { fieldProps } from './props.ts';
import { undoEdits, writeEdit } from './reset.ts';
import { Validation } from './validation/validation.ts';

/** A control, or what stands for one in a form. */
export type Validatable = Pick<
  Control,
  'form' | 'willValidate' | 'validity' | 'validationMessage' | 'setCustomValidity'
>;

export const randomId = (prefix: string): string =>
  `${prefix}-${ahead?.nextId() ?? Math.random().toString(36).slice(2, 9)}`;

const NO_CONTROLS: Control[] = [];

/** An element whose controls show one value of the data, and store what the user makes of it. */
export abstract class Field<P extends typeof fieldProps = typeof fieldProps> extends RjElement<P> {
  protected cell!: Cell;
  /** Its controls, as of the last render. */
  controls: Control[] = NO_CONTROLS;
  #validation?: Validation;

  override get mainElement(): Control | undefined {
    return this.controls[0];
  }

  /** What its form asks whether it is valid. */
  get validatables(): Validatable[] {
    return this.controls;
  }

  /** @internal */
  get keeper(): Keeper | undefined {
    const { keeper } = this.placement.scope.inherited;
    return keeper?.cell === this.cell ? keeper : undefined;
  }

  /** @internal */
  get place(): string {
    return this.cell.path.join('.');
  }

  /** Has it hear the edits of its controls, from the one that is on its way. */
  listen(): void {
    onEdit<Field<P>>(this, this.#onEdit);
  }

  /** Takes back what the user entered, as a reset of its form does. */
  reset(): void {
    this.placement.source.attempt(() => undoEdits(this.cell, this.keeper));
    this.placement.scope.inherited.form?.objections.delete(this.cell);
    this.hush();
    this.requestUpdate();
  }

  /** Keeps its message back until it is left again, or its form is sent. */
  hush(): void {
    this.#validation?.reset();
  }

  /** The name that its DataForm gives a control. `many` is for one that sends a list. */
  formName(many: unknown): string | undefined {
    const name = this.placement.scope.inherited.nameOf?.(this.cell);
    return name && many ? `${name}[]` : name;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    hearForms(this);
  }

  #onEdit({ target }: Event): void {
    if (fieldOf.get(target!) === this) this.edited(target as Control);
  }

  /** Its own controls, and none that its label holds. */
  protected abstract findControls(): Control[];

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

  protected get labelScope(): Scope {
    const { scope } = this.placement;
    return scope.enter(scope.own.child('label'));
  }

  protected override start(): void {
    const { scope, owner } = this.placement;
    const { form } = scope.inherited;
    this.cell = bindValue(this.placement);
    const validates = this.common.errors ?? form ?? this.keeper ?? scope.runtime.translator?.validates;
    this.#validation = validates ? new Validation(this, this.cell, this.placement) : undefined;
    if (!form) return;
    form.fields.set(this, this.cell);
    owner.onDispose(() => form.fields.delete(this));
  }

  protected store(value: unknown): void {
    const { source, owner, scope } = this.placement;
    scope.inherited.form?.objections.delete(this.cell);
    if (!forms.loaded) markEarlyEdit(this.cell);
    if (!owner.disposed) source.attempt(() => writeEdit(this.cell, value, this.keeper));
    // The data may not have changed, and the control must not say that it has.
    this.requestUpdate();
  }

  protected override updated(): void {
    this.controls = this.findControls();
    for (const control of this.controls) fieldOf.set(control, this);
    if (!this.controls.some((control) => composing.has(control))) this.showData();
    this.#validation?.update();
    const { help } = this.common;
    const { placement } = this;
    if (help) placement.scope.runtime.waitFor(forms.load().then((code) => code.showHelp(this, help, placement)));
  }

  protected renderLabel(attributes: Attributes): unknown {
    const { label } = this.common;
    if (label === undefined) return nothing;
    const content = typeof label === 'string' ? label : this.show(label, this.labelScope);
    return html`<label ${this.spread({ ...attributes, ...this.common.labelAttributes })}>${content}</label>`;
  }
}
