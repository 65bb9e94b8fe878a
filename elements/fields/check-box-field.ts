import { html, nothing } from 'lit';
import type { Source } from '../../src/document/source.ts';
import { defineElement } from '../../src/plugins/definitions.ts';
import { value } from '../../src/plugins/props.ts';
import type { Cell } from '../../src/store/cell.ts';
import { deepEqual, isBlank, isRecord } from '../../src/store/data.ts';
import { asText } from '../../src/view/attributes/controls.ts';
import { randomId } from './field.ts';
import { labelScope, labelText, optionProps, readOptions, type Option } from './options.ts';
import { wrappedProps } from './props.ts';
import { WrappedField } from './wrapped-field.ts';

const props = {
  ...wrappedProps,
  ...optionProps,
  controlType: value('The kind of the inputs.', { default: 'checkbox', oneOf: ['checkbox', 'radio'] }),
  multiple: value('Whether checkboxes store a list. By default, when the data is one or there are several options.', {
    type: 'boolean',
  }),
};

/** An option that names no value is a plain yes. */
const valueOf = ({ value = true }: Option): unknown => value;

/** For each place: the first lone checkbox on it and its value, or `null` once a rival has been warned of. */
const claims = new WeakMap<Cell, [Source, unknown] | null>();

function warnOfRivals(cell: Cell, value: unknown, source: Source): void {
  const claim = claims.get(cell);
  if (claim === undefined) claims.set(cell, [source, value]);
  else if (claim && claim[0] !== source && !deepEqual(claim[1], value)) {
    claims.set(cell, null);
    console.warn(`[reactive-json] Checkboxes overwrite each other in "${cell.path.join('.')}". Add "multiple: true".`);
  }
}

/**
 * A group of checkboxes or of radio buttons, bound to the data.
 *
 * @tagname rj-check-box-field
 */
export class RjCheckBoxField extends WrappedField<typeof props> {
  static override readonly tag = 'rj-check-box-field';
  protected readonly selector = ':is(:scope, :scope > div) > div > div > input';
  readonly #id = randomId('checkbox');
  #options: Option[] = [];

  get #radio(): boolean {
    return this.args.controlType === 'radio';
  }

  /** The checked values, if the field stores a list. */
  get #list(): unknown[] | undefined {
    const list = Array.isArray(this.shown) ? (this.shown as unknown[]) : undefined;
    return !this.#radio && (this.args.multiple ?? list ?? this.#options.length > 1) ? (list ?? []) : undefined;
  }

  protected override render(): unknown {
    const { args, hasLabel } = this;
    const options = (this.#options = readOptions(args, this.placement.source));
    if (options.length === 0) return nothing;
    const base = asText(args.inputAttributes.id) || this.#id;
    const namesInput = options.length === 1 && isBlank(options[0]!.label);
    const id = args.labelAttributes.id ?? `${base}-label`;
    const group = hasLabel && !namesInput ? { role: 'group', 'aria-labelledby': id } : undefined;
    const container = this.spread(this.wrapped ? {} : { ...group, ...args.attributes });
    return this.layOut(
      this.renderLabel(group ? { id } : { htmlFor: `${base}-0` }),
      html`<div ${container}>${options.map((option, index) => this.#renderOption(option, base, index))}</div>`,
      group,
    );
  }

  protected edited(input: HTMLInputElement): void {
    const value = valueOf(this.#options[this.controls.indexOf(input)]!);
    const others = this.#list?.filter((each) => !deepEqual(each, value));
    if (others) this.store(input.checked ? [...others, value] : others);
    else if (input.checked || !this.#radio) this.store(input.checked && value);
  }

  protected showData(): void {
    const { shown } = this;
    const list = this.#list;
    const all = !list && !this.#radio && shown === true;
    if (!list && !this.#radio && this.#options.length === 1)
      warnOfRivals(this.cell, valueOf(this.#options[0]!), this.placement.source);
    this.#options.forEach((option, index) => {
      const checked = all || (list ?? [shown]).some((each) => deepEqual(each, valueOf(option)));
      (this.controls[index] as HTMLInputElement).checked = checked;
    });
  }

  #renderOption(option: Option, base: string, index: number): unknown {
    const { inputAttributes, labelAttributes } = this.args;
    const id = `${base}-${index}`;
    const kind = this.#radio ? { type: 'radio', name: base } : { type: 'checkbox' };
    const input = this.spread({ ...kind, value: valueOf(option), ...inputAttributes, ...this.exemption, id });
    const style = { ...(isRecord(labelAttributes.style) && labelAttributes.style), marginLeft: '0.5rem' };
    const content = option.view ? this.show(option.view, labelScope(option, this.placement.scope)) : labelText(option);
    const label =
      content &&
      html`<label ${this.spread({ ...labelAttributes, id: undefined, htmlFor: id, style })}>${content}</label>`;
    return html`<div ${this.spread(isRecord(option.attributes) ? option.attributes : {})}><input ${input}>${label}</div>`;
  }
}

export const CheckBoxField = defineElement({
  description: 'Checkboxes or radio buttons bound to the data. Values keep their type.',
  props,
  element: RjCheckBoxField,
});
