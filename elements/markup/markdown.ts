import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { Marked } from 'marked';
import { RjError, toList } from '../../src/base/index.ts';
import { attributes, defineElement, RjElement, toText, value } from '../../src/view/index.ts';
import { sanitise } from './sanitise.ts';

const props = {
  content: value('The text, in GitHub-flavoured Markdown. The pieces of a list are joined.', {
    type: ['string', 'array'],
  }),
  attributes: attributes('Attributes for a `div` around the text. Without them there is none.'),
};

/** Left open, these would swallow all that follows. GFM disallows all but the last two. */
const DISALLOWED = 'title|textarea|style|xmp|iframe|noembed|noframes|script|plaintext|noscript|template';
const DISALLOWED_TAGS = new RegExp(`<(?=/?(?:${DISALLOWED})(?:[\\s/>]|$))`, 'gi');
const DISALLOWED_FIRST = new RegExp(`^ {0,3}</?(${DISALLOWED})[\\s/>]`, 'i');

/** To `marked`, `undefined` is no tag, and `false` leaves the matter to its own tokenizer. */
const unlessDisallowed = (rest: string): false | undefined => (DISALLOWED_FIRST.test(rest) ? undefined : false);

// An instance, so that a page which sets options on its own `marked` does not change ours.
const marked = new Marked({ gfm: true, tokenizer: { html: unlessDisallowed, tag: unlessDisallowed } });

/** In a page's form, these would be submitted with it or would work its controls. */
const CONTROLS = ['form', 'button', 'select', 'textarea', 'label', 'dialog'];

const isNoControl = (element: Element): boolean =>
  element.localName !== 'input' || element.matches('[type=checkbox][disabled]');

function toNodes(text: string): DocumentFragment {
  let markup: string;
  try {
    markup = marked.parse(text, { async: false }).replace(DISALLOWED_TAGS, '&lt;');
  } catch {
    throw new RjError('limit', 'This Markdown is nested too deeply to be read.');
  }
  const nodes = sanitise(markup, { FORBID_TAGS: CONTROLS }, isNoControl);
  for (const box of nodes.querySelectorAll('input')) box.ariaLabel ??= box.parentElement?.textContent.trim() ?? null;
  return nodes;
}

/**
 * Shows Markdown, sanitised.
 *
 * @tagname rj-markdown
 */
export class RjMarkdown extends RjElement<typeof props> {
  static override readonly tag = 'rj-markdown';
  static override readonly rules = `
    rj-markdown { overflow-wrap: break-word }
    rj-markdown img { max-width: 100% }
    rj-markdown pre {
      overflow-x: auto; padding: .75rem 1rem; border-radius: .375rem;
      background: color-mix(in srgb, currentColor 5%, transparent) }
    rj-markdown table { display: block; overflow-x: auto; border-collapse: collapse; margin-bottom: 1rem }
    rj-markdown :is(th, td) { padding: .3em .75em; border: 1px solid color-mix(in srgb, currentColor 20%, transparent) }
    rj-markdown blockquote {
      margin-inline: 0; padding-inline-start: 1em;
      border-inline-start: .25em solid color-mix(in srgb, currentColor 20%, transparent) }`;

  get #wrapped(): boolean {
    const { source } = this.placement;
    return source.has('attributes') || source.has('attributeTransforms');
  }

  /** Actions are for the whole text, not for its first paragraph. */
  override get mainElement(): Element | undefined {
    return this.#wrapped ? super.mainElement : this;
  }

  protected override render(): unknown {
    const { source } = this.placement;
    const text = toList(this.args.content)
      .map((piece) => toText(piece, source.at('content')).replace(/^\uFEFF+/, ''))
      .join('');
    const nodes = guard([text], () => source.attempt(() => toNodes(text)));
    return this.#wrapped ? html`<div ${this.spread(this.args.attributes)}>${nodes}</div>` : nodes;
  }
}

export const Markdown = defineElement({
  description: 'Shows GitHub-flavoured Markdown. The result is sanitised, so the text may come from the data.',
  props,
  element: RjMarkdown,
});
