import { isRecord, mapFields, RjError, toPlain, type Fields } from '../../base/index.ts';
import type { Source } from '../../document/index.ts';
import type { Cleanup } from '../../store/index.ts';
import { isExpression, isPlaceholder, readPlaceholder } from '../../values/index.ts';
import type {
  ActionContext as Acting,
  Attributes,
  NodeContext,
  ReactionContext as Reacting,
} from '../../view/index.ts';
import type { Plain } from '../adapters.ts';
import { callPlugin } from '../call-plugin.ts';
import { evaluateTemplateValueCollection } from '../helpers.ts';
import type { ActionContext, Evaluating, ReactionContext, TransformerContext } from '../types.ts';
import { Bridge } from './bridge.ts';
import { contextsOf } from './contexts.ts';

/** What a plugin of any family gets. */
export function commonContext(bridge: Bridge): Evaluating {
  const contexts = contextsOf(bridge);
  return {
    ...contexts,
    evaluate: (valueToEvaluate) => evaluateTemplateValueCollection({ valueToEvaluate, ...contexts }),
  };
}

/** A copy of an entry, which a plugin may change. An expression stays the object that it is, by which it is recognised. */
function copyEntry(source: Source, change = (value: unknown): unknown => value): Fields {
  const copy = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(copy);
    return isRecord(value) && !isExpression(value) ? mapFields(value, copy) : change(value);
  };
  return copy(source.value) as Fields;
}

export function runReaction(plugin: Plain, { scope, source, event, element }: Reacting): void {
  const bridge = new Bridge(scope, source);
  const args = copyEntry(source, (value) =>
    isPlaceholder(value) ? bridge.mingle(readPlaceholder(value, event)) : value,
  );
  callPlugin<ReactionContext>(plugin, { ...commonContext(bridge), args, event, element }, source);
}

export function runAction(plugin: Plain, { scope, source, element }: Acting): Cleanup | undefined {
  const context = { ...commonContext(new Bridge(scope, source)), element, actionProps: copyEntry(source) };
  const undo = callPlugin<ActionContext>(plugin, context, source);
  return typeof undo === 'function'
    ? () => void callPlugin({ name: plugin.name, call: undo as Cleanup }, undefined, source)
    : undefined;
}

export function transform(
  plugin: Plain,
  attributes: Attributes,
  { scope, source }: Omit<NodeContext, 'owner'>,
): Attributes {
  const bridge = new Bridge(scope, source);
  const context = {
    ...commonContext(bridge),
    attributes: bridge.give(toPlain(attributes) as Fields),
    singleTransformProps: copyEntry(source),
  };
  const result = toPlain(callPlugin<TransformerContext>(plugin, context, source));
  if (isRecord(result)) return result;
  throw new RjError('plugin', `The attribute transformer "${plugin.name}" must return the attributes.`);
}

/** It gets a copy of the reply, which it is free to change. */
export function runMapper(plugin: Plain, reply: unknown, { scope, source }: Omit<NodeContext, 'owner'>): void {
  const bridge = new Bridge(scope, source);
  callPlugin(
    plugin,
    { ...contextsOf(bridge), config: source.value, responseData: bridge.give(toPlain(reply)) },
    source,
  );
}
