import { deepEqual, toList } from '../../src/base/index.ts';
import type { Cell } from '../../src/store/index.ts';
import {
  allowFractions,
  asText,
  defineElement,
  fitDate,
  hasZone,
  parseDate,
  showValue,
  value,
  type Attributes,
} from '../../src/view/index.ts';
import { markPassword } from '../forms/draft-marks.ts';
import { placeholder, wrappedProps } from './props.ts';
import { SimpleField } from './simple-field.ts';

export const inputProps = {
  ...wrappedProps,
  placeholder,
  inputType: value('The `type` of the input.', { default: 'text', type: 'string' }),
  storageFormat: value('Stores a number, `YYYY-MM-DD`, `YYYY-MM-DDTHH:MM:00`, an instant in UTC, or `HH:MM:SS`.', {
    oneOf: ['number', 'date', 'datetime', 'instant', 'time'],
  }),
};

/** The places whose last timestamp had a zone. That must outlast the empty value of a date that is half typed. */
const instants = new WeakSet<Cell>();

const DECIMAL = /^\s*(\+|-)?(\d+\.?\d*|\.\d+)([eE](\+|-)?\d+)?\s*$/;

/** Adding 0 makes a plain zero of the "-0" that "-0.5" starts with. */
const toNumber = (text: string): number | null => (DECIMAL.test(text) && isFinite(+text) ? +text + 0 : null);

const toMinute = (text: string): string => fitDate(text, 'datetime-local').replace(/(T\d\d:\d\d).*/, '$1');

/**
 * An `<input>` and its label, bound to the data. `Input` and its sixteen wrappers all make this element.
 *
 * @tagname rj-input
 */
export class RjInput extends SimpleField<typeof inputProps> {
  static override readonly tag = 'rj-input';

  protected get controlName(): 'input' {
    return 'input';
  }

  protected get defaults(): Attributes {
    const { placeholder, storageFormat } = this.args;
    const type = this.args.inputType ?? 'text';
    // Text that is no number is stored as `null`, and a form must not send that unnoticed.
    return { type, placeholder, ...(storageFormat === 'number' && type === 'text' && { pattern: DECIMAL.source }) };
  }

  protected edited(input: HTMLInputElement): void {
    this.store(this.#read(input));
  }

  protected showData(): void {
    const input = this.mainElement as HTMLInputElement;
    const { shown } = this;
    if (input.type === 'password') markPassword(this.cell);
    if (input.type === 'datetime-local' && shown) instants[hasZone(asText(shown)) ? 'add' : 'delete'](this.cell);
    // What the user typed stays as it is while it stands for the data: "1.0" for 1, or a time that is not stored.
    if (deepEqual(this.#read(input), shown) || (input.type === 'number' && input.valueAsNumber === shown))
      return allowFractions(input);
    // A default must not take the place of a number that is only begun.
    if (this.cell.value == null && this.#read(input) === null && input.matches(':focus')) return;
    if (input.type === 'file') {
      const chosen = new DataTransfer();
      for (const file of toList(shown)) if (file instanceof File) chosen.items.add(file);
      input.files = chosen.files;
    } else {
      const format = this.args.storageFormat;
      const inMinutes = input.type === 'datetime-local' && format && format !== 'instant';
      showValue(input, inMinutes ? toMinute(asText(shown)) : shown);
    }
  }

  #read({ files, multiple, type, value }: HTMLInputElement): unknown {
    if (files) return multiple ? [...files] : (files[0] ?? '');
    const format = this.args.storageFormat;
    if (format === 'number') return toNumber(value);
    if (format === 'time') return value.replace(/^\d\d:\d\d$/, '$&:00');
    if (!value || !type.startsWith('date')) return value;
    if (format === 'date') return fitDate(value, 'date');
    const zoned = format === 'instant' || instants.has(this.cell);
    const instant = type !== 'date' && zoned && (parseDate(value).toJSON() as string | null);
    return instant ? instant.replace('.000', '') : format ? `${toMinute(value)}:00` : value;
  }
}

export const Input = defineElement({
  description: 'An input bound to the data. It stores its text on each edit, or the chosen file.',
  props: inputProps,
  element: RjInput,
});
