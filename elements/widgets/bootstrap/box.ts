import { render } from 'lit';
import { layersOf, RjElement, type Attributes, type Prop, type View } from '../../../src/view/index.ts';
import { scopeUnder } from './parts.ts';

const TAGS = 'a article aside button div h1 h2 h3 h4 h5 h6 input label li p section small span strong sup'.split(' ');

type BoxProps = { attributes: Prop<Attributes>; content: Prop<View | undefined> };

/** A component that is one tag around its content. The attribute `as` chooses the tag. */
export class BoxElement extends RjElement<BoxProps> {
  #box?: HTMLElement;

  /** The tag that `as` asks for, if it may be had. */
  protected tagFor(as: unknown, usual: string): string {
    if (!as || TAGS.includes(as as string)) return (as || usual) as string;
    const place = this.placement.source.at('attributes').at('as');
    place.report('bad-value', `"as" must be one of: ${TAGS.join(', ')}.`);
    return usual;
  }

  protected content(scope = this.placement.scope): unknown {
    return this.show(this.args.content, scopeUnder(scope, 'content'));
  }

  /** For `render()`. A Lit template cannot have a tag whose name varies. */
  protected box(tag: string, attributes: Attributes, inside: unknown): HTMLElement {
    if (this.#box?.localName !== tag) this.#box = document.createElement(tag);
    layersOf(this.#box).setBase(attributes, this.placement.source.at('attributes'));
    render(inside, this.#box);
    return this.#box;
  }
}
