import type { Source } from '../../document/index.ts';
import { NO_ATTRIBUTES, reactName, type Attributes } from './names.ts';
import { patchAttributes } from './patch.ts';

/** The attributes of an element that a component renders and that attribute actions edit, so that neither undoes the other. */
class Layers {
  readonly #element: Element;
  #base?: Attributes;
  #applied = NO_ATTRIBUTES;
  #edit?: (attributes: Attributes) => Attributes;

  constructor(element: Element) {
    this.#element = element;
  }

  /** Sets what the component asks for. */
  setBase(base: Attributes, source: Source): void {
    this.#base = base;
    this.#apply(source);
  }

  /** Sets what the actions make of that. Of an element that has no base, it is made of the attributes that it has now. */
  setEdit(edit: ((attributes: Attributes) => Attributes) | undefined, source: Source): void {
    this.#edit = edit;
    this.#base ??= this.#applied = Object.fromEntries(
      [...this.#element.attributes].map(({ name, value }) => [
        reactName(name),
        value === '' && name !== 'value' ? true : value,
      ]),
    );
    this.#apply(source);
  }

  #apply(source: Source): void {
    const attributes = this.#edit?.(this.#base!) ?? this.#base!;
    patchAttributes(this.#element, this.#applied, attributes, source);
    this.#applied = attributes;
  }
}

const layers = new WeakMap<Element, Layers>();

export function layersOf(element: Element): Layers {
  let found = layers.get(element);
  if (!found) layers.set(element, (found = new Layers(element)));
  return found;
}
