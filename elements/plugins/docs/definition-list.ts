import { html, RjElement } from '../../index.ts';
import { isMap, LINE, withClass } from './shared.ts';

/**
 * Shows `content`, a list of `{ term, details }`, where `term` is a view or `{ code, after }`.
 *
 * @tagname rj-definition-list
 */
export class DefinitionList extends RjElement {
  static override readonly tag = 'rj-definition-list';
  static override readonly rules = `
    .rj-definitions > dt { margin-top: .75rem }
    .rj-definitions > dt > code { font-weight: bold }
    .rj-definitions > dt > small { font-weight: normal; opacity: .8 }
    .rj-definitions > dd { margin: .25rem 0 0; padding-inline-start: 1rem; border-inline-start: 2px solid ${LINE} }
    .rj-definitions > dd > rj-markdown > :first-child { margin-top: 0 }
    .rj-definitions > dd > rj-markdown:last-child > :last-child { margin-bottom: 0 }`;

  protected override render(): unknown {
    const { content } = this.props;
    // What the document wrote holds views, and evaluating it would make data of them.
    const items = Array.isArray(content) ? content : [this.evaluate(content) ?? []].flat();
    return html`<dl ${this.spread(withClass(this, 'rj-definitions'))}>${items.map((item) => this.#item(item))}</dl>`;
  }

  #item(item: unknown): unknown {
    const { view } = this;
    if (!isMap(item) || !('term' in item || 'details' in item)) return html`<dd>${view(item)}</dd>`;
    const { term, details } = item;
    const name =
      isMap(term) && ('code' in term || 'after' in term)
        ? html`<code>${view(term.code)}</code> <small>${view(term.after)}</small>`
        : view(term);
    return html`<dt>${name}</dt><dd>${view(details)}</dd>`;
  }
}
