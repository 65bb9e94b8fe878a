import { html, nothing, type TemplateResult } from 'lit';
import type { Cell } from '../../../src/store/index.ts';
import { say } from '../../../src/values/index.ts';
import { defineElement, RjElement } from '../../../src/view/index.ts';
import type { TreeModel } from './model.ts';
import { CLASS } from './rules.ts';

declare module '../../../src/store/scope.ts' {
  interface Inherited {
    /** The item of a FolderSortableTree that a view is in. */
    readonly treeItem?: { readonly model: TreeModel; readonly cell: Cell };
  }
}

/** The keyboard has the arrow keys for this, so it is no tab stop. */
export function collapseButton(model: TreeModel, cell: Cell): TemplateResult | typeof nothing {
  const entry = model.entryOf(cell);
  if (!entry?.childCount) return nothing;
  const toggle = (event: Event): void => {
    event.stopPropagation();
    model.toggle(cell);
  };
  return html`<button
    type="button"
    tabindex="-1"
    class="${CLASS.collapse} ${entry.collapsed ? `${CLASS.collapse}-collapsed` : ''}"
    aria-label=${entry.collapsed ? say(model.scope, 'rj.expand', 'Expand') : say(model.scope, 'rj.collapse', 'Collapse')}
    @click=${toggle}
  ></button>`;
}

/**
 * Collapses and expands the tree item that it is in.
 *
 * @tagname rj-sortable-tree-item-collapse-button
 */
export class RjSortableTreeItemCollapseButton extends RjElement {
  static override readonly tag = 'rj-sortable-tree-item-collapse-button';

  protected override render(): unknown {
    const { scope, source } = this.placement;
    const { treeItem } = scope.inherited;
    if (treeItem) return collapseButton(treeItem.model, treeItem.cell);
    source.report('bad-value', 'This button works only in the "itemTemplate" of a FolderSortableTree.');
    return nothing;
  }
}

export const SortableTreeItemCollapseButton = defineElement({
  description: 'In the template of a FolderSortableTree: a button that collapses the item, if that has children.',
  props: {},
  element: RjSortableTreeItemCollapseButton,
});
