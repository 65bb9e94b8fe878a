import { html, nothing } from 'lit';
import { deepEqual, isBlank, isRecord } from '../../src/base/index.ts';
import type { Source } from '../../src/document/index.ts';
import type { Cell } from '../../src/store/index.ts';
import { asText, defineElement, placeRadio, textFinder, value, type Control } from '../../src/view/index.ts';
import { randomId } from './field.ts';
import { labelScope, labelText, optionProps, readOptions, type Option } from './options.ts';
import { wrappedProps } from './props.ts';
import { ValueIndex } from './value-index.ts';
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
    const { args } = this;
    const options = (this.#options = readOptions(args, this.placement.source));
    if (options.length === 0) return nothing;
    const base = asText(args.inputAttributes.id) || this.#id;
    const namesInput = options.length === 1 && isBlank(options[0]!.label);
    const id = args.labelAttributes.id ?? `${base}-label`;
    const group = args.label !== undefined && !namesInput ? { role: 'group', 'aria-labelledby': id } : undefined;
    const container = this.spread(this.wrapped ? {} : { ...group, ...args.attributes });
    const parts = [
      this.renderLabel(group ? { id } : { htmlFor: `${base}-0` }),
      html`<div ${container}>${options.map((option, index) => this.#renderOption(option, base, index))}</div>`,
    ];
    return this.wrapped ? html`<div ${this.spread({ ...group, ...args.attributes })}>${parts}</div>` : parts;
  }

  protected findControls(): Control[] {
    return [
      ...this.querySelectorAll<Control>(':is(:scope, :scope > div) > div > div > input:not(:scope .rj-field-help *)'),
    ];
  }

  protected edited(input: HTMLInputElement): void {
    const value = valueOf(this.#options[this.controls.indexOf(input)]!);
    const standsFor = this.#interpreter();
    const others = this.#list?.filter((each) => !deepEqual(value, standsFor(each)));
    if (others) this.store(input.checked ? [...others, value] : others);
    else if (input.checked || !this.#radio) this.store(input.checked && value);
  }

  protected showData(): void {
    const { shown } = this;
    const list = this.#list;
    const all = !list && !this.#radio && shown === true;
    if (!list && !this.#radio && this.#options.length === 1)
      warnOfRivals(this.cell, valueOf(this.#options[0]!), this.placement.source);
    const [chosen, standsFor] = [ValueIndex.of(list ?? [shown]), this.#interpreter()];
    const isChosen = (value: unknown): boolean =>
      chosen.indexOf(value) >= 0 ||
      (typeof value === 'string' &&
        [Number(value), true, false].some((data) => standsFor(data) === value && chosen.indexOf(data) >= 0));
    this.#options.forEach((option, index) => {
      const input = this.controls[index] as HTMLInputElement;
      input.checked = all || isChosen(valueOf(option));
      if (this.#radio && this.args.inputAttributes.name) placeRadio(input, this.cell);
    });
  }

  /**
   * Gives the option's value that a value of the data stands for. Options written in HTML are all text, so text stands
   * for a number, or a radio's yes or no, that no option has.
   */
  #interpreter(): (data: unknown) => unknown {
    const values = this.#options.map(valueOf);
    const [exact, radio] = [new Set(values), this.#radio];
    const spelt = textFinder(values.map(asText));
    return (data) => {
      const spellable = typeof data === 'number' || (radio && typeof data === 'boolean');
      return spellable && !exact.has(data) ? (values[spelt(data)] ?? data) : data;
    };
  }

  #renderOption(option: Option, base: string, index: number): unknown {
    const { inputAttributes, labelAttributes } = this.args;
    const id = `${base}-${index}`;
    const name = this.formName(this.#list);
    const kind = this.#radio ? { type: 'radio', name: name ?? base } : { type: 'checkbox', name };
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
