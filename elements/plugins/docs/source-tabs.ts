import { html, RjElement } from '../../index.ts';
import { CODE_RULES, highlight } from './highlight.ts';
import { LINE } from './shared.ts';

const FORMATS = ['YAML', 'JSON'] as const;
type Format = (typeof FORMATS)[number];

export const TABS_RULES = `${CODE_RULES}
  .rj-code > [role=tablist] { display: flex; padding-inline: .5rem; border-bottom: 1px solid ${LINE} }
  .rj-code [role=tab] {
    padding: .4rem .75rem; margin-bottom: -1px; font: inherit; font-size: .875em; color: inherit; cursor: pointer;
    background: none; border: 0; border-bottom: 2px solid transparent }
  .rj-code [role=tab][aria-selected=true] { font-weight: 600; border-bottom-color: currentColor }`;

let lastId = 0;

/** The base of an element that shows one document in two formats, as tabs. */
export class SourceTabs extends RjElement {
  readonly #id = `rj-source-${++lastId}`;
  #format: Format = 'YAML';

  /** Only the format on show is asked for. */
  protected renderTabs(source: Record<Format, () => string>, attributes: Record<string, unknown>): unknown {
    const id = this.#id;
    const tab = (format: Format): unknown => html`<button
      type="button"
      role="tab"
      id="${id}-${format}"
      aria-controls=${id}
      aria-selected=${format === this.#format}
      tabindex=${format === this.#format ? 0 : -1}
      @click=${() => this.#select(format)}
    >${format}</button>`;
    return html`<div ${this.spread(attributes)}>
      <div role="tablist" aria-label=${RjElement.say(this, 'rj.format', 'Format')} @keydown=${this.#followKey}>${FORMATS.map(tab)}</div>
      <div role="tabpanel" id=${id} aria-labelledby="${id}-${this.#format}">
        ${highlight(source[this.#format](), this.#format.toLowerCase())}
      </div>
    </div>`;
  }

  #select(format: Format): void {
    this.#format = format;
    this.requestUpdate();
  }

  readonly #followKey = (event: KeyboardEvent): void => {
    const other = 1 - FORMATS.indexOf(this.#format);
    const index = { ArrowLeft: other, ArrowRight: other, Home: 0, End: 1 }[event.key];
    if (index === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.#select(FORMATS[index]!);
    ((event.currentTarget as Element).children[index] as HTMLElement).focus();
  };
}
