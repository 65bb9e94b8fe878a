import { guard } from 'lit/directives/guard.js';
import { isText, toList } from '../../src/base/index.ts';
import { defineElement, RjElement, toText, value } from '../../src/view/index.ts';
import { sanitise } from './sanitise.ts';

const TAGS =
  'abbr acronym b blockquote br caption code div em h1 h2 h3 h4 h5 h6 i li ol p span strong sup table tbody td tfoot th thead tr ul';

const props = {
  content: value('The HTML.', { type: 'string' }),
  htmlTagAllowList: value(
    'The tags to keep, in place of the usual ones for text, headings, lists and tables. Any other goes, with its content.',
    { type: 'array' },
  ),
  additionalAllowedTags: value('More tags to keep, such as `a` and `img`.', { type: 'array' }),
};

/**
 * Shows HTML, sanitised.
 *
 * @tagname rj-preformatted-markup
 */
export class RjPreformattedMarkup extends RjElement<typeof props> {
  static override readonly tag = 'rj-preformatted-markup';

  /** Actions are for the whole text, not for its first tag. */
  override get mainElement(): Element {
    return this;
  }

  protected override render(): unknown {
    const { content, htmlTagAllowList, additionalAllowedTags } = this.args;
    const { source } = this.placement;
    const markup = toText(content, source.at('content'));
    const tags = [...toList(htmlTagAllowList ?? TAGS.split(' ')), ...toList(additionalAllowedTags)].filter(isText);
    const config = { ALLOWED_TAGS: ['#text', 'body', ...tags.map(String)], KEEP_CONTENT: false };
    return guard([markup, ...tags], () => source.attempt(() => sanitise(markup, config)));
  }
}

export const PreformattedMarkup = defineElement({
  description:
    'Shows HTML, keeping only the allowed tags. The result is sanitised, so the text may come from the data.',
  props,
  element: RjPreformattedMarkup,
});
