// The elements and actions that are downloaded on first use. No two chunks share a module that the engine lacks, since
// that would become a further one to wait for.
import { Chunk } from '../src/base/index.ts';

const data = new Chunk(() => import('./data/index.ts'));
export const forms = new Chunk(() => import('./forms/index.ts'));
const markup = new Chunk(() => import('./markup/index.ts'));
const schema = new Chunk(() => import('./schema/index.ts'));
const subroot = new Chunk(() => import('./subroot/index.ts'));
export const widgets = new Chunk(() => import('./widgets/bootstrap/index.ts'));
const floating = new Chunk(() => import('./widgets/floating/index.ts'));
const tree = new Chunk(() => import('./widgets/tree/index.ts'));
export const htmlFields = new Chunk(() => import('./html-fields/index.ts'));
export const themes = new Chunk(() => import('./themes/index.ts'));
export const debug = new Chunk(() => import('./widgets/debug/index.ts'));

export const lazyElements = {
  ...data.definitions('DataSource', 'DataTable', 'UrlSync'),
  ...forms.definitions('DataForm', 'Draft', 'Repeater', 'Steps'),
  ...markup.definitions('Markdown', 'PreformattedMarkup'),
  ...schema.definitions('SchemaFields'),
  ...subroot.definitions('ReactiveJsonSubroot'),
  ...widgets.definitions('AccordionItem', 'BsAccordion', 'BsAlert', 'BsBadge', 'BsButton', 'Modal', 'Tabs'),
  ...tree.definitions('FolderSortableTree', 'SortableTreeItemCollapseButton'),
  ...debug.definitions('VariablesDebug'),
};

export const lazyActions = floating.definitions('popover', 'tooltip');
