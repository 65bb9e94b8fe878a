import type { PluginCollection } from '../../index.ts';
import { DefinitionList } from './definition-list.ts';
import { Mermaid } from './mermaid.ts';
import { RjBuildDescriber } from './rj-build-describer.ts';
import { SyntaxHighlighter } from './syntax-highlighter.ts';
import { TabbedSerializer } from './tabbed-serializer.ts';

/** Elements for writing documentation: definitions, highlighted code, live examples and diagrams. */
export const docsPlugin: PluginCollection = {
  element: { DefinitionList, Mermaid, RjBuildDescriber, SyntaxHighlighter, TabbedSerializer },
};
