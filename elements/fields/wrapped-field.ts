import { isHidden, type Args, type Attributes } from '../../src/view/index.ts';
import { Field } from './field.ts';
import type { wrappedProps } from './props.ts';

/** The browser does not validate a control with these, and still sends its value, which `disabled` would not. */
const EXEMPT: Attributes = { required: false, readOnly: true };

/** A field with native controls, which stand with its label in a wrapper or as siblings. */
export abstract class WrappedField<P extends typeof wrappedProps = typeof wrappedProps> extends Field<P> {
  protected get wrapped(): boolean {
    return Boolean((this.args as Args<typeof wrappedProps>).forceWrapper ?? this.common.label !== undefined);
  }

  /** Attributes that keep a hidden control from blocking its form with a mistake that nobody can mend. */
  protected get exemption(): Attributes | undefined {
    return isHidden(this) ? EXEMPT : undefined;
  }
}
