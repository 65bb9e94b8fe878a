import { CORE_SCHEMA, dump } from 'js-yaml';
import { html, type ReactiveJsonRoot } from '../../index.ts';
import { isMap, LINE, withClass } from './shared.ts';
import { SourceTabs, TABS_RULES } from './source-tabs.ts';

const MAX_DEPTH = 5;

/** The nearest first. A shadow root on the way must not free an example from the origins that its page allows. */
function rootsAround(node: Node): ReactiveJsonRoot[] {
  const parent = node instanceof ShadowRoot ? node.host : node.parentNode;
  if (!parent) return [];
  return parent.nodeName === 'REACTIVE-JSON-ROOT'
    ? [parent as ReactiveJsonRoot, ...rootsAround(parent)]
    : rootsAround(parent);
}

/**
 * Runs the RjBuild `toDescribe` beside its source, under a `title` and a `description`.
 *
 * @tagname rj-build-describer
 * @fires rj-error - Something is wrong in the example. Bubbles.
 */
export class RjBuildDescriber extends SourceTabs {
  static override readonly tag = 'rj-build-describer';
  static override readonly rules = `${TABS_RULES}
    .rj-example { margin-block: 1.5rem }
    .rj-example-title { margin-bottom: .5rem; font-size: 1.17em; font-weight: bold }
    .rj-example-title :is(p, h1, h2, h3, h4, h5, h6) { margin: 0; font: inherit }
    .rj-example-description { margin-bottom: .75rem }
    .rj-example-panes { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)) }
    .rj-example-panes > .rj-code { margin: 0; display: grid; grid-template: auto 1fr / minmax(0, 1fr) }
    .rj-example-panes > .rj-code pre { min-height: 100%; max-height: 32rem }
    .rj-example-result { min-width: 0; padding: 1rem; overflow-wrap: anywhere; border: 1px solid ${LINE}; border-radius: .5rem }`;

  protected override render(): unknown {
    const { props, view } = this;
    const { title, description, toDescribe } = props;
    if (!isMap(toDescribe)) throw new TypeError('"toDescribe" must be an RjBuild, with its own "renderView".');
    const source = {
      YAML: () => dump(toDescribe, { schema: CORE_SCHEMA, lineWidth: -1, skipInvalid: true }),
      JSON: () => JSON.stringify(toDescribe, null, 2),
    };
    const outer = rootsAround(this);
    if (outer.length > MAX_DEPTH) {
      throw new RangeError(`Examples are nested more than ${MAX_DEPTH} deep. Does one load the page that it is on?`);
    }
    return html`<section ${this.spread(withClass(this, 'rj-example'))}>
      ${title == null ? '' : html`<div class="rj-example-title" role="heading" aria-level="3">${view(title)}</div>`}
      ${description == null ? '' : html`<div class="rj-example-description">${view(description)}</div>`}
      <div class="rj-example-panes">
        ${this.renderTabs(source, { class: 'rj-code' })}
        <div class="rj-example-result">
          <reactive-json-root
            .plugins=${this.globalDataContext.plugins}
            .allowedOrigins=${outer[0]?.allowedOrigins}
            .rjBuild=${toDescribe}
          ></reactive-json-root>
        </div>
      </div>
    </section>`;
  }
}
