import { html, type TemplateResult } from 'lit';
import { Signal } from '../../../src/store/index.ts';
import { copyText, defineElement, RjElement } from '../../../src/view/index.ts';
import { asJson, asList, shortened } from './describe.ts';
import { RULES } from './rules.ts';

const FORMATS = { List: asList, JSON: asJson };
const GAP = 8;

/** The panels in the page. They float in one corner, each above the one before. */
const panels = new Set<HTMLElement>();
let observer: ResizeObserver | undefined;

function stackPanels(): void {
  const open = [...panels].filter((panel) => panel.matches('[open]')).length;
  for (const panel of panels) panel.style.setProperty('--rj-debug-height', `max(2rem, ${60 / (open || 1)}vh - 6rem)`);
  let bottom = GAP;
  for (const panel of panels) {
    panel.style.bottom = `${bottom}px`;
    if (panel.offsetHeight > 0) bottom += panel.offsetHeight + GAP;
  }
}

/**
 * A floating panel with the path and the data of the current template.
 *
 * @tagname rj-variables-debug
 */
export class RjVariablesDebug extends RjElement {
  static override readonly tag = 'rj-variables-debug';
  static override readonly rules = RULES;

  readonly #format = new Signal<keyof typeof FORMATS>('List');
  readonly #status = new Signal('');

  protected override firstUpdated(): void {
    const { scope, owner } = this.placement;
    const panel = this.mainElement as HTMLElement;
    scope.runtime.whileConnected(owner, () => {
      (observer ??= new ResizeObserver(() => requestAnimationFrame(stackPanels))).observe(panel);
      panels.add(panel);
      stackPanels();
      return () => {
        observer?.unobserve(panel);
        panels.delete(panel);
        stackPanels();
      };
    });
  }

  protected override render(): unknown {
    const path = ['data', ...this.placement.scope.template.path].join('.');
    // A click in the panel is not meant for the row or the button that it was written in.
    return html`<details class="rj-debug" open @click=${(event: Event) => event.stopPropagation()}>
      <summary>Variables: <code>${path}</code></summary>
      <div class="rj-debug-tools">
        ${this.#renderFormat('List')}${this.#renderFormat('JSON')}
        <span role="status">${this.#status.get()}</span>
        <button type="button" @click=${this.#copy} @blur=${() => this.#status.set('')}>Copy</button>
      </div>
      <pre tabindex="0" role="group" aria-label="Data">${shortened(this.#text())}</pre>
    </details>`;
  }

  #renderFormat(name: keyof typeof FORMATS): TemplateResult {
    const pressed = this.#format.get() === name;
    return html`<button type="button" aria-pressed=${pressed} @click=${() => this.#format.set(name)}>${name}</button>`;
  }

  #text(): string {
    const { scope } = this.placement;
    return FORMATS[this.#format.get()](scope.read(scope.template));
  }

  async #copy(): Promise<void> {
    this.#status.set((await copyText(this.#text())) ? 'Copied' : 'The browser did not allow it');
  }
}

export const VariablesDebug = defineElement({
  description: 'For development: a floating panel with the path and the live data of the current template.',
  props: {},
  element: RjVariablesDebug,
});
