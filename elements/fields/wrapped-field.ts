import { html } from 'lit';
import type { DirectiveResult } from 'lit/directive.js';
import type { Args } from '../../src/plugins/props.ts';
import type { Fields } from '../../src/store/data.ts';
import type { Attributes } from '../../src/view/attributes/names.ts';
import { isHidden } from '../../src/view/hidden.ts';
import { Field, randomId } from './field.ts';
import type { wrappedProps } from './props.ts';

/** The browser does not validate a control with these, and still sends its value, which `disabled` would not. */
const EXEMPT: Attributes = { required: false, readOnly: true };

/** A field with native controls, which stand with its label in a wrapper or as siblings. */
export abstract class WrappedField<P extends typeof wrappedProps = typeof wrappedProps> extends Field<P> {
  protected get wrapped(): boolean {
    return Boolean((this.args as Args<typeof wrappedProps>).forceWrapper ?? this.hasLabel);
  }

  /** Attributes that keep a hidden control from blocking its form with a mistake that nobody can mend. */
  protected get exemption(): Attributes | undefined {
    return isHidden(this) ? EXEMPT : undefined;
  }

  protected layOut(label: unknown, control: unknown, wrapper?: Attributes): unknown {
    return this.wrapped
      ? html`<div ${this.spread({ ...wrapper, ...this.common.attributes })}>${label}${control}</div>`
      : [label, control];
  }
}

/** A field with one control: an input, a textarea or a select. */
export abstract class SimpleField<P extends typeof wrappedProps = typeof wrappedProps> extends WrappedField<P> {
  protected readonly selector = ':is(:scope, :scope > div) > :is(input, textarea, select)';
  #id?: string;
  /** A `value` among the attributes, which is shown instead of the data. */
  #forced: unknown;

  protected override get shown(): unknown {
    return this.#forced ?? super.shown;
  }

  /** `defaults` are the attributes that the document's own may replace. */
  protected renderField(name: string, defaults: Attributes, control: (spread: DirectiveResult) => unknown): unknown {
    const { inputAttributes, attributes } = this.common;
    const { value, ...all }: Fields = { ...inputAttributes, ...(!this.wrapped && attributes), ...this.exemption };
    for (const key in defaults) all[key] ??= defaults[key];
    all.id ||= this.#id ??= randomId(name);
    this.#forced = value;
    return this.layOut(this.renderLabel({ htmlFor: all.id }), control(this.spread(all)));
  }
}
