import { $$, mount } from '../../support/page.ts';

export const item = (id, children = [], more = {}) => ({ id, value: { name: id }, children, ...more });

/** A tree in short, as in `a(b c) d`. */
export const outline = (items) =>
  items.map(({ id, children }) => (children?.length ? `${id}(${outline(children)})` : id)).join(' ');

export const TREE = [item('a', [item('b', [item('c')]), item('d')]), item('e')];

export const mountTree = (more, tree = TREE) =>
  mount({
    renderView: [{ type: 'FolderSortableTree', dataLocation: '~~.tree', itemTemplate: '~.name', ...more }],
    data: { tree },
  });

export const row = (name) => $$('[role=treeitem]').find((row) => row.textContent.trim() === name);
