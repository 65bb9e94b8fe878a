import { lazy, type Lazy } from '../../src/lazy.ts';

/** One of the definitions that a chunk exports. */
const from =
  <Chunk>(load: () => Promise<Chunk>) =>
  <Name extends keyof Chunk>(name: Name): Lazy<Chunk[Name]> =>
    lazy(() => load().then((chunk) => chunk[name]));

// Each folder is one chunk. They share no module, which would become a further chunk to wait for.
const bootstrap = from(() => import('./bootstrap/index.ts'));
const debug = from(() => import('./debug/index.ts'));
const floating = from(() => import('./floating/index.ts'));
const tree = from(() => import('./tree/index.ts'));

export const widgets = {
  AccordionItem: bootstrap('AccordionItem'),
  BsAccordion: bootstrap('BsAccordion'),
  BsAlert: bootstrap('BsAlert'),
  BsBadge: bootstrap('BsBadge'),
  BsButton: bootstrap('BsButton'),
  DelayedActions: lazy(() => import('./delayed-actions.ts').then((chunk) => chunk.DelayedActions)),
  FolderSortableTree: tree('FolderSortableTree'),
  Modal: bootstrap('Modal'),
  SortableTreeItemCollapseButton: tree('SortableTreeItemCollapseButton'),
  Tabs: bootstrap('Tabs'),
  VariablesDebug: debug('VariablesDebug'),
};

export const widgetActions = { popover: floating('popover'), tooltip: floating('tooltip') };

export const debugPanel = debug('showDebugPanel');
