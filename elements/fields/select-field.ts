import { html } from 'lit';
import { defineElement } from '../../src/plugins/definitions.ts';
import { value } from '../../src/plugins/props.ts';
import { deepEqual, toList } from '../../src/store/data.ts';
import { asText } from '../../src/view/attributes/controls.ts';
import { labelText, optionProps, readOptions, type Option } from './options.ts';
import { wrappedProps } from './props.ts';
import { SimpleField } from './wrapped-field.ts';

const props = {
  ...wrappedProps,
  ...optionProps,
  allowEmptyStringAsValue: value('Stores `""` for an option with an empty value, instead of deleting the key.', {
    type: 'boolean',
  }),
  multiple: value('Lets the user choose several options, and stores a list.', { type: 'boolean' }),
};

const NO_OPTIONS: Option[] = [{ label: 'No options available' }];

/**
 * A `<select>` and its label, bound to the data.
 *
 * @tagname rj-select-field
 */
export class RjSelectField extends SimpleField<typeof props> {
  static override readonly tag = 'rj-select-field';
  #options: Option[] = [];

  protected override render(): unknown {
    const options = readOptions(this.args, this.placement.source);
    this.#options = options.length > 0 ? options : NO_OPTIONS;
    const items = this.#options.map(
      (option) => html`<option value=${asText(option.value)}>${labelText(option)}</option>`,
    );
    const defaults = { multiple: this.args.multiple };
    return this.renderField('select', defaults, (attributes) => html`<select ${attributes}>${items}</select>`);
  }

  protected edited(select: HTMLSelectElement): void {
    const chosen = [...select.selectedOptions].map(({ index }) => this.#storedFor(this.#options[index]!));
    this.store(select.multiple ? chosen.filter((each) => each !== undefined) : chosen[0]);
  }

  protected showData(): void {
    const select = this.mainElement as HTMLSelectElement;
    const { shown } = this;
    const values = this.#options.map((option) => this.#storedFor(option));
    const indexOf = (wanted: unknown): number => {
      const exact = values.findIndex((each) => deepEqual(each, wanted));
      // A server may send back "2" for 2.
      return exact >= 0 ? exact : this.#options.findIndex((option) => asText(option.value) === asText(wanted));
    };
    if (select.multiple) {
      const chosen = new Set(toList(shown).map(indexOf));
      for (const option of select.options) option.selected = chosen.has(option.index);
    } else if (!(this.matches(':focus-within') && deepEqual(values[select.selectedIndex], shown))) {
      // Of two options with one value, the arrow keys must be able to reach the second, and pass it.
      select.selectedIndex = Math.max(indexOf(shown), 0);
    }
  }

  #storedFor({ value }: Option): unknown {
    if (value == null || value === '') return this.args.allowEmptyStringAsValue ? '' : undefined;
    return value === 'true' || value === 'false' || value === 'null' ? JSON.parse(value) : value;
  }
}

export const SelectField = defineElement({
  description: 'A drop-down list bound to the data. It stores the value of the chosen option, with its type.',
  props,
  element: RjSelectField,
});
