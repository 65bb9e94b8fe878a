import type { Fields } from '../../src/base/index.ts';
import { flushed, untrack } from '../../src/store/index.ts';
import {
  Block,
  DRAW,
  DRAWS_AT_ONCE,
  HIDDEN,
  layersOf,
  NO_ATTRIBUTES,
  patchAttributes,
  RjElement,
  type Attributes,
  type Control,
  type View,
} from '../../src/view/index.ts';
import { randomId } from './field.ts';
import { wrappedProps } from './props.ts';
import { WrappedField } from './wrapped-field.ts';

/** A tag of a field, and the attributes that it has. */
interface Part {
  readonly element: HTMLElement;
  attributes: Attributes;
}

const newPart = (name: string): Part => ({ element: document.createElement(name), attributes: NO_ATTRIBUTES });

/**
 * A field with one control: an input, a textarea or a select. A form may have thousands, so it keeps its three tags up
 * to date itself, in the engine's batch. A template and Lit's cycle of updates would cost several times as much.
 */
export abstract class SimpleField<P extends typeof wrappedProps = typeof wrappedProps> extends WrappedField<P> {
  static override readonly [DRAWS_AT_ONCE] = true;
  #control?: Control;
  #wrapper?: Part;
  #label?: Part;
  /** What the label holds: a text, or a view's block. */
  #content?: Text | Block;
  #id?: string;
  /** A `value` among the attributes, which is shown instead of the data. */
  #forced: unknown;

  protected abstract get controlName(): 'input' | 'textarea' | 'select';

  /** The attributes of the control that the document's own may replace. */
  protected abstract get defaults(): Attributes;

  protected override get shown(): unknown {
    return this.#forced ?? super.shown;
  }

  override requestUpdate(): void {
    RjElement.redraw(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // It was drawn before it could see what is around it.
    if (this.closest(HIDDEN)) this.requestUpdate();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await flushed();
    return true;
  }

  protected override start(): void {
    super.start();
    // One written in HTML may have another label now.
    this.#content = undefined;
  }

  protected findControls(): Control[] {
    return this.controls[0] === this.#control ? this.controls : [this.#control!];
  }

  protected override [DRAW](): void {
    const { source } = this.placement;
    const { wrapped, defaults } = this;
    const { label, attributes, inputAttributes, labelAttributes } = this.common;
    const all: Fields = Object.assign({}, inputAttributes, !wrapped && attributes, this.exemption);
    this.#forced = all.value;
    if ('value' in all) delete all.value;
    for (const key in defaults) all[key] ??= defaults[key];
    const name = all.name ?? this.formName(all.multiple);
    if (name) all.name = name;
    all.id ||= this.#id ??= randomId(this.controlName);

    const stands = this.#control && this.contains(this.#control);
    const fits = stands && wrapped === Boolean(this.#wrapper) && (label === undefined) === !this.#label;
    if (!stands) this.#control = document.createElement(this.controlName);
    if (!fits) {
      this.#wrapper = wrapped ? newPart('div') : undefined;
      this.#label = label === undefined ? undefined : newPart('label');
    }
    const patch = (part: Part, after: Attributes): void => {
      patchAttributes(part.element, part.attributes, after, source);
      part.attributes = after;
    };
    if (this.#wrapper) patch(this.#wrapper, attributes);
    if (this.#label) patch(this.#label, { htmlFor: all.id, ...labelAttributes });
    layersOf(this.#control!).setBase(all, source);
    if (!fits || !this.#content) this.#fillLabel(label);
    else if (typeof label === 'string' && (this.#content as Text).data !== label) (this.#content as Text).data = label;
    if (!fits) this.#assemble();
    this.updated();
  }

  #fillLabel(label: View | string | undefined): void {
    const element = this.#label?.element;
    if (this.#content instanceof Block) this.#content.dispose();
    if (this.#content === undefined && element?.firstChild) element.replaceChildren();
    if (typeof label === 'string') this.#content = element!.appendChild(new Text(label));
    else this.#content = label && this.placement.owner.own(untrack(() => label.mount(this.labelScope, element!, null)));
  }

  #assemble(): void {
    const parts = this.#label ? [this.#label.element, this.#control!] : [this.#control!];
    this.#wrapper?.element.append(...parts);
    // The comment is how the engine tells that another script has taken the markup away.
    const mark =
      this.firstChild?.nodeType === Node.COMMENT_NODE
        ? this.firstChild
        : this.insertBefore(new Comment(), this.firstChild);
    while (mark.nextSibling) mark.nextSibling.remove();
    this.append(...(this.#wrapper ? [this.#wrapper.element] : parts));
  }
}
