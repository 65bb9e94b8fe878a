import { html } from 'lit';
import { defineElement } from '../../src/plugins/definitions.ts';
import { value } from '../../src/plugins/props.ts';
import { deepEqual, toList } from '../../src/store/data.ts';
import { showValue } from '../../src/view/attributes/controls.ts';
import { wrappedProps, placeholder } from './props.ts';
import { SimpleField } from './wrapped-field.ts';

export const inputProps = {
  ...wrappedProps,
  placeholder,
  inputType: value('The `type` of the input.', { default: 'text', type: 'string' }),
  storageFormat: value(
    'Stores a date as `YYYY-MM-DD`, or as `YYYY-MM-DDTHH:MM:00`. By default, as the input gives it.',
    {
      oneOf: ['date', 'datetime'],
    },
  ),
};

/** A date, or a date and a time, cut or filled out with midnight to a length. */
const fitDate = (text: string, length: number): string =>
  text && (text.length < 16 ? `${text.slice(0, 10)}T00:00:00` : `${text.slice(0, 16)}:00`).slice(0, length);

/**
 * An `<input>` and its label, bound to the data. `Input` and its sixteen wrappers all make this element.
 *
 * @tagname rj-input
 */
export class RjInput extends SimpleField<typeof inputProps> {
  static override readonly tag = 'rj-input';

  protected override render(): unknown {
    const defaults = { type: this.args.inputType ?? 'text', placeholder: this.args.placeholder };
    return this.renderField('input', defaults, (attributes) => html`<input ${attributes}>`);
  }

  protected edited(input: HTMLInputElement): void {
    this.store(this.#read(input));
  }

  protected showData(): void {
    const input = this.mainElement as HTMLInputElement;
    const { shown } = this;
    // What the user typed stays as it is while it stands for the data: "1.0" for 1, or a time that is not stored.
    if (deepEqual(this.#read(input), shown) || (input.type === 'number' && input.valueAsNumber === shown)) return;
    if (input.type === 'file') {
      const chosen = new DataTransfer();
      for (const file of toList(shown)) if (file instanceof File) chosen.items.add(file);
      input.files = chosen.files;
    } else if (this.#convertsDates(input)) {
      const text = typeof shown === 'string' ? shown.replace(' ', 'T') : '';
      showValue(input, fitDate(text, input.type === 'date' ? 10 : 16));
    } else showValue(input, shown);
  }

  #convertsDates(input: HTMLInputElement): boolean {
    return input.type.startsWith('date') && Boolean(this.args.storageFormat);
  }

  #read(input: HTMLInputElement): unknown {
    if (input.files) return input.multiple ? [...input.files] : (input.files[0] ?? '');
    if (!this.#convertsDates(input)) return input.value;
    return fitDate(input.value, this.args.storageFormat === 'date' ? 10 : 19);
  }
}

export const Input = defineElement({
  description: 'An input bound to the data. It stores its text on each edit, or the chosen file.',
  props: inputProps,
  element: RjInput,
});
