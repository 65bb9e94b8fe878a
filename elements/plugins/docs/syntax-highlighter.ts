import { html, RjElement } from '../../index.ts';
import { CODE_RULES, highlight } from './highlight.ts';
import { textOf, withClass } from './shared.ts';

/**
 * Shows `content` as code in a `language`, under an optional `title`.
 *
 * @tagname rj-syntax-highlighter
 */
export class SyntaxHighlighter extends RjElement {
  static override readonly tag = 'rj-syntax-highlighter';
  static override readonly rules = CODE_RULES;

  protected override render(): unknown {
    const { props, evaluate, view } = this;
    const language = textOf(evaluate(props.language), 'language') || 'text';
    const code = highlight(textOf(evaluate(props.content), 'content'), language, {
      numbered: Boolean(evaluate(props.showLineNumbers)),
      wrap: Boolean(evaluate(props.wrapLongLines ?? props.wrapLines)),
    });
    const title = props.title == null ? '' : html`<figcaption>${view(props.title)}</figcaption>`;
    return html`<figure ${this.spread(withClass(this, 'rj-code'))}>${title}${code}</figure>`;
  }
}
