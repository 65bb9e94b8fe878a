import type { Mermaid as Library } from 'mermaid';
import { html, RjElement } from '../../index.ts';
import { isMap, textOf, withClass } from './shared.ts';

const MISSING =
  'Mermaid needs the optional package "mermaid". With a bundler, run "npm install mermaid". Without one, serve its ' +
  'dist/mermaid.min.js and load that with a script tag, or name its dist/mermaid.esm.min.mjs "mermaid" in an import map.';

async function loadLibrary(): Promise<Library> {
  // An element with the id "mermaid" is a global too.
  const { mermaid } = globalThis as { mermaid?: Library };
  if (typeof mermaid?.render === 'function') return mermaid;
  let cause: unknown;
  try {
    const library = (await import('mermaid')).default;
    // A bundler may put an empty module in the place of an optional package.
    if (typeof library.render === 'function') return library;
  } catch (error) {
    cause = error;
  }
  throw new Error(MISSING, { cause });
}

/** The library has one configuration for the whole page, so diagrams take turns. */
let turn: Promise<unknown> = Promise.resolve();
let lastId = 0;

async function draw(text: string, config: Record<string, unknown>): Promise<Element> {
  const library = await loadLibrary();
  // A document does not choose how its diagram is sanitised.
  const allowed = Object.entries(config).filter(([key]) => !/^(secure|dompurifyConfig)$/.test(key));
  library.initialize({
    ...Object.fromEntries(allowed),
    securityLevel: 'strict',
    startOnLoad: false,
    suppressErrorRendering: true,
  });
  const { svg } = await library.render(`rj-mermaid-${++lastId}`, text);
  return new DOMParser().parseFromString(svg, 'text/html').querySelector('svg')!;
}

/**
 * Draws `content` as a Mermaid diagram, configured by `mermaidConfig`.
 *
 * @tagname rj-mermaid
 */
export class Mermaid extends RjElement {
  static override readonly tag = 'rj-mermaid';
  static override readonly rules = `
    .rj-diagram { margin-block: 1rem; overflow-x: auto }
    .rj-diagram > svg { display: block; margin-inline: auto }`;

  /** What was last asked for, as text. */
  #wanted?: string;
  #shown: unknown;

  protected override render(): unknown {
    const text = textOf(this.evaluate(this.props.content), 'content');
    const config = this.evaluate(this.props.mermaidConfig);
    const wanted = JSON.stringify([text, config]);
    if (wanted !== this.#wanted) {
      this.#wanted = wanted;
      turn = turn.then(() => this.#redraw(wanted, text, isMap(config) ? config : {}));
    }
    return html`<div ${this.spread(withClass(this, 'rj-diagram'))}>${this.#shown}</div>`;
  }

  async #redraw(wanted: string, text: string, config: Record<string, unknown>): Promise<void> {
    if (wanted !== this.#wanted) return;
    try {
      this.#shown = text.trim() === '' ? undefined : await draw(text, config);
    } catch (error) {
      if (wanted !== this.#wanted) return;
      this.report(error);
      this.#shown = html`<p role="alert">${(error as Error).message}</p><pre>${text}</pre>`;
    }
    this.requestUpdate();
  }
}
