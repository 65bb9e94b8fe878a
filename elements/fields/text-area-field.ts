import { defineElement, showValue, value, type Attributes, type Control } from '../../src/view/index.ts';
import { placeholder, wrappedProps } from './props.ts';
import { SimpleField } from './simple-field.ts';

const props = {
  ...wrappedProps,
  placeholder,
  rows: value('The height, in lines.', { default: 3, type: 'number' }),
};

/**
 * A `<textarea>` and its label, bound to the data.
 *
 * @tagname rj-text-area-field
 */
export class RjTextAreaField extends SimpleField<typeof props> {
  static override readonly tag = 'rj-text-area-field';

  protected get controlName(): 'textarea' {
    return 'textarea';
  }

  protected get defaults(): Attributes {
    return { placeholder: this.args.placeholder, rows: this.args.rows ?? 3 };
  }

  protected edited(control: Control): void {
    this.store(control.value);
  }

  protected showData(): void {
    showValue(this.mainElement!, this.shown);
  }
}

export const TextAreaField = defineElement({
  description: 'Several lines of text, bound to the data.',
  props,
  element: RjTextAreaField,
});
