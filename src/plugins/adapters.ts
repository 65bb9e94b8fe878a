import { Lazy, Registry, type Collection } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import { compileValue, constant, isExpression } from '../values/index.ts';
import { kind, type ComponentClass, type Definition, type Families } from '../view/index.ts';
import { plain, PluginElement } from './plugin-element.ts';

/** A plugin as its author wrote it. What it is called with depends on its family. */
export interface Plain {
  readonly name: string;
  readonly call: (context: never) => unknown;
}

const ADAPTERS: {
  [F in keyof Families]: (plugin: Plain) => Omit<Exclude<Families[F], Lazy<unknown>>, keyof Definition>;
} = {
  element: (plugin) =>
    plugin.call.prototype instanceof PluginElement
      ? { element: plugin.call as unknown as ComponentClass }
      : { firstElementOnly: true, mount: (placement) => plain.code.mountElement(plugin, placement) },
  action: (plugin) => ({ run: (_, context) => plain.code.runAction(plugin, context) }),
  reaction: (plugin) => ({ run: (_, context) => plain.code.runReaction(plugin, context) }),
  attributeTransformer: (plugin) => ({
    transform: (attributes, _, context) => plain.code.transform(plugin, attributes, context),
  }),
  dataMapping: (plugin) => ({ map: (_, reply, context) => plain.code.runMapper(plugin, reply, context) }),
};

/** So that their mistakes are reported with the document's. Those of a nested RjBuild are its own. */
function compileExpressions(source: Source): void {
  if (isExpression(source.value)) compileValue(source);
  else if (!source.has('renderView')) source.children().forEach(compileExpressions);
}

/** Turns a plugin written as a function or a class into a definition. One of any other shape is reported, and does nothing. */
function toDefinition(family: string, name: string, entry: unknown): unknown {
  const callable = typeof entry === 'function';
  // Such a plugin declares no properties, so this one stands for them all.
  const any = kind('plugin', ({ parent }) => {
    if (!callable) parent!.report('plugin', `The ${family} plugin "${name}" must be a function.`);
    compileExpressions(parent!);
    return constant(undefined);
  });
  const implementation = callable && ADAPTERS[family as keyof Families]({ name, call: entry as Plain['call'] });
  return { props: { '*': any('') }, ...(implementation || { run() {}, transform() {}, map() {} }) };
}

/** The plugins of one root, in whichever way each is written. */
export function registryOf(collections: readonly Collection[]): Registry {
  const registry = new Registry(collections, { adapt: toDefinition, families: Object.keys(ADAPTERS), chunk: plain });
  // Beside the document, and not after it.
  registry.needs?.preload();
  return registry;
}
