import { lazyExports } from '../../src/lazy.ts';

// Each folder is one chunk. They share no module, which would become a further chunk to wait for.
const { showDebugPanel, ...debug } = lazyExports(() => import('./debug/index.ts'), 'VariablesDebug', 'showDebugPanel');

export const widgets = {
  ...lazyExports(
    () => import('./bootstrap/index.ts'),
    'AccordionItem',
    'BsAccordion',
    'BsAlert',
    'BsBadge',
    'BsButton',
    'Modal',
    'Tabs',
  ),
  ...lazyExports(() => import('./delayed-actions.ts'), 'DelayedActions'),
  ...lazyExports(() => import('./tree/index.ts'), 'FolderSortableTree', 'SortableTreeItemCollapseButton'),
  ...debug,
};

export const widgetActions = lazyExports(() => import('./floating/index.ts'), 'popover', 'tooltip');

export const debugPanel = showDebugPanel;
