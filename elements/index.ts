// The library's entry: it defines the elements that a page may write, and exports the public API.
import { api, type RjElementInstance } from '../src/plugins/index.ts';
import { defineHandWritten } from './hand-written.ts';
import { ReactiveJsonRoot } from './reactive-json-root.ts';

export type { ErrorCode } from '../src/base/index.ts';
export type { Diagnostic } from '../src/diagnostics/index.ts';
export type {
  RjAction,
  RjBuild,
  RjCondition,
  RjDataSource,
  RjNode,
  RjReference,
  RjView,
} from '../src/document/index.ts';
export type { DataSyncGroups, DataSyncMember, DataSyncPolicy } from '../src/http/index.ts';
export type {
  Action,
  ActionContext,
  AttributeTransformer,
  Contexts,
  DataMapper,
  DataProcessor,
  ElementContext,
  ElementFunction,
  Evaluating,
  ExpressionFunction,
  GlobalDataContext,
  PaginationOptions,
  PaginationSlotProps,
  PaginationSlots,
  PluginCollection,
  ProcessorContext,
  Reaction,
  ReactionContext,
  RjElementClass,
  RjElementInstance,
  Spread,
  TemplateContext,
  TransformerContext,
  UpdateMode,
} from '../src/plugins/index.ts';
export type { ReactiveJsonEventMap } from './dom-types.ts';
export type { ChangeDetail, ReactiveJsonRoot } from './reactive-json-root.ts';

// A page runs one engine, however often it includes the library: the first copy starts, and all hand out its API.
// The list and its key are shared with the copies of other releases.
const page = globalThis as Record<symbol, [typeof api] | undefined>;
const [first] = (page[Symbol.for('reactive-json-elements')] ??= start());

function start(): [typeof api] {
  if (!customElements.get('reactive-json-root')) customElements.define('reactive-json-root', ReactiveJsonRoot);
  defineHandWritten();
  return [api];
}

export const {
  dataLocationToPath,
  evaluateTemplateValue,
  evaluateTemplateValueCollection,
  html,
  mergeComponentCollections,
  PaginationController,
  propsDataLocationToPathAndValue,
  registerPlugins,
  RjElement,
} = first;
export type PaginationController = api.PaginationController;
export type RjElement<Props = Record<string, unknown>> = RjElementInstance<Props>;
