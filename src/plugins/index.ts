// The public plugin API, and the adapters that make definitions of plain functions.
export { registryOf } from './adapters.ts';
export { renderControls, type ControlParts } from './pagination/controls.ts';
export { Pager } from './pagination/pager.ts';
export { PAGINATION_RULES } from './pagination/slots.ts';
export { onRegistration, registered } from './registered.ts';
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
} from './types.ts';
export * as api from './api.ts';
