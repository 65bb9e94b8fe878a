import { html } from 'lit';
import { defineElement } from '../../src/plugins/definitions.ts';
import { value } from '../../src/plugins/props.ts';
import { showValue, type Control } from '../../src/view/attributes/controls.ts';
import { wrappedProps, placeholder } from './props.ts';
import { SimpleField } from './wrapped-field.ts';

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

  protected override render(): unknown {
    const defaults = { placeholder: this.args.placeholder, rows: this.args.rows ?? 3 };
    return this.renderField('textarea', defaults, (attributes) => html`<textarea ${attributes}></textarea>`);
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
