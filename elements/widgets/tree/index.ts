export { SortableTreeItemCollapseButton } from './collapse-button.ts';
export { FolderSortableTree } from './folder-sortable-tree.ts';
