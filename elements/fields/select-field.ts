import { deepEqual, toList } from '../../src/base/index.ts';
import { say } from '../../src/values/index.ts';
import { asText, defineElement, textFinder, value, type Attributes } from '../../src/view/index.ts';
import { labelText, optionProps, readOptions, type Option } from './options.ts';
import { wrappedProps } from './props.ts';
import { SimpleField } from './simple-field.ts';
import { ValueIndex } from './value-index.ts';

const props = {
  ...wrappedProps,
  ...optionProps,
  allowEmptyStringAsValue: value('Stores `""` for an option with an empty value, instead of deleting the key.', {
    type: 'boolean',
  }),
  placeholder: value('A first option, shown while the data matches no other. Choosing it removes the key.', {
    type: 'string',
  }),
  multiple: value('Lets the user choose several options, and stores a list.', { type: 'boolean' }),
};

/** What each `option` was last given. Its own text may since have been translated. */
const labels = new WeakMap<Element, string>();

function showOptions(select: HTMLSelectElement, options: Option[]): void {
  const tags = [...select.options];
  const added = new DocumentFragment();
  options.forEach((option, index) => {
    const tag = tags[index] ?? added.appendChild(document.createElement('option'));
    const [value, label] = [asText(option.value), labelText(option)];
    if (tag.getAttribute('value') !== value) tag.setAttribute('value', value);
    if (labels.get(tag) !== label) labels.set(tag, (tag.textContent = label));
  });
  for (const tag of tags.slice(options.length).reverse()) tag.remove();
  select.append(added);
}

/**
 * A `<select>` and its label, bound to the data.
 *
 * @tagname rj-select-field
 */
export class RjSelectField extends SimpleField<typeof props> {
  static override readonly tag = 'rj-select-field';
  #options: Option[] = [];
  #placeholder?: Option;

  protected get controlName(): 'select' {
    return 'select';
  }

  protected get defaults(): Attributes {
    return { multiple: this.args.multiple };
  }

  protected override updated(): void {
    const options = readOptions(this.args, this.placement.source);
    const { placeholder, multiple } = this.args;
    this.#placeholder = placeholder == null || multiple ? undefined : { label: placeholder };
    if (this.#placeholder) this.#options = [this.#placeholder, ...options];
    else
      this.#options =
        options.length > 0 ? options : [{ label: say(this.placement.scope, 'rj.noOptions', 'No options available') }];
    showOptions(this.findControls()[0] as HTMLSelectElement, this.#options);
    super.updated();
  }

  protected edited(select: HTMLSelectElement): void {
    const chosen = [...select.options].flatMap(({ selected }, index) =>
      selected ? [this.#storedFor(this.#options[index]!)] : [],
    );
    this.store(select.multiple ? chosen.filter((each) => each !== undefined) : chosen[0]);
  }

  protected showData(): void {
    const select = this.mainElement as HTMLSelectElement;
    const { shown } = this;
    const values = this.#options.map((option) => this.#storedFor(option));
    const exact = new ValueIndex(values);
    const spelt = textFinder(this.#options.map((option) => asText(option.value)));
    const indexOf = (wanted: unknown): number => {
      const index = exact.indexOf(wanted);
      // A server may send back "2" for 2.
      return index >= 0 ? index : spelt(wanted);
    };
    if (select.multiple) {
      const chosen = new Set(toList(shown).map(indexOf));
      [...select.options].forEach((option, index) => {
        if (option.selected !== chosen.has(index)) option.selected = chosen.has(index);
      });
    } else if (!(this.matches(':focus-within') && deepEqual(values[select.selectedIndex], shown))) {
      // Of two options with one value, the arrow keys must be able to reach the second, and pass it.
      select.selectedIndex = Math.max(indexOf(shown), select.required && !this.#placeholder ? -1 : 0);
    }
  }

  #storedFor(option: Option): unknown {
    const { value } = option;
    if (option === this.#placeholder) return undefined;
    if (value == null || value === '') return this.args.allowEmptyStringAsValue ? '' : undefined;
    return value === 'true' || value === 'false' || value === 'null' ? JSON.parse(value) : value;
  }
}

export const SelectField = defineElement({
  description: 'A drop-down list bound to the data. It stores the value of the chosen option, with its type.',
  props,
  element: RjSelectField,
});
