import { PAGINATION_RULES, renderControls } from '../../src/plugins/index.ts';
import { defineElement, RjElement } from '../../src/view/index.ts';

/**
 * The buttons that turn the pages of a Switch.
 *
 * @tagname rj-page-controls
 */
export class RjPageControls extends RjElement {
  static override readonly tag = 'rj-page-controls';
  static override readonly rules = PAGINATION_RULES;

  protected override render(): unknown {
    const { scope, source } = this.placement;
    const { pages } = scope.inherited;
    const total = pages?.total.get();
    if (!pages || total === undefined) return undefined;
    return renderControls(pages.pager, total, {
      scope: this.placement.scope,
      source: pages.source,
      spread: (attributes) => this.spread(attributes ?? {}),
      plugin: (name) => source.plugins.entry('pagination', name),
    });
  }
}

export const PageControls = defineElement({
  description:
    'The buttons that turn the pages of a `paginated` Switch. It goes in the `before` or the `after` of that Switch, and shows nothing elsewhere.',
  props: {},
  element: RjPageControls,
});
