import { html, nothing, render } from 'lit';
import type { Path } from '../../../src/base/index.ts';
import type { Cell, Scope } from '../../../src/store/index.ts';
import type { Block, View } from '../../../src/view/index.ts';
import { collapseButton } from './collapse-button.ts';
import type { TreeModel } from './model.ts';
import type { Entry } from './outline.ts';
import { CLASS } from './rules.ts';

const POSITIONS = new Map<unknown, (entry: Entry) => number>([
  ['_treeItemDepth', ({ depth }) => depth],
  ['_treeItemIndex', ({ index }) => index],
  ['_treeItemIndex1', ({ index }) => index + 1],
]);

/** `~` is the item's real `value`, so fields write to the data. Its position is read there too, and never stored. */
function itemScope(scope: Scope, model: TreeModel, cell: Cell): Scope {
  const value = cell.child('value');
  const computed = (base: Cell, keys: Path): unknown => {
    const position = base === value && keys.length === 1 ? POSITIONS.get(keys[0]) : undefined;
    const entry = position && model.entryOf(cell);
    return entry ? position(entry) : undefined;
  };
  return scope.enter(value, value, 1).provide({ treeItem: { model, cell }, computed });
}

/** Builds the row of the item that is a block's own data. Rows are siblings at every depth, as in an outline. */
export function createRow(block: Block, model: TreeModel, template: View | undefined): HTMLElement {
  const cell = block.scope.own;
  const row = Object.assign(document.createElement('div'), { className: CLASS.row, tabIndex: -1 });
  const content = Object.assign(document.createElement('div'), { className: CLASS.item });
  row.setAttribute('role', 'treeitem');
  if (template) block.own(template.mount(itemScope(block.scope, model, cell), content, null));
  block.watch(() => {
    const entry = model.entryOf(cell);
    if (!entry) return;
    const { manualDrag, showDragHandle, hideCollapseButton } = model.options;
    const movable = model.canMove(cell);
    const spacer = html`<span class="rj-tree-spacer"></span>`;
    const handle = movable ? html`<span class=${CLASS.handle} data-grip></span>` : spacer;
    const button = entry.childCount > 0 ? collapseButton(model, cell) : spacer;
    const hasHandles = showDragHandle && !model.options.disableSorting;
    render(html`${hasHandles ? handle : nothing}${manualDrag || hideCollapseButton ? nothing : button}${content}`, row);
    // A finger scrolls everywhere but on a grip.
    row.toggleAttribute('data-grip', movable && !showDragHandle && !manualDrag);
    row.style.marginInlineStart = `${entry.depth * model.indentation}px`;
    row.ariaLevel = String(entry.depth + 1);
    row.ariaPosInSet = String(entry.index + 1);
    row.ariaSetSize = String(entry.count);
    row.ariaExpanded = entry.childCount > 0 ? String(!entry.collapsed) : null;
  });
  return row;
}
