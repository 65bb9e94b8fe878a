import type { Source } from '../document/source.ts';
import { Lazy } from '../lazy.ts';
import { isExpression } from '../values/expression.ts';
import { constant, compileValue } from '../values/value.ts';
import type { ComponentClass, Definition } from './definitions.ts';
import { plainPlugins, PluginElement } from './plugin-element.ts';
import { kind } from './props.ts';
import type { Families } from './registry.ts';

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
      : {
          firstElementOnly: true,
          mount: (placement) =>
            placement.owner.watch(
              () => plainPlugins.get(),
              (plain) => plain?.mountElement(plugin, placement),
            ),
        },
  action: (plugin) => ({ run: (_, context) => plainPlugins.get()?.runAction(plugin, context) }),
  reaction: (plugin) => ({ run: (_, context) => plainPlugins.get()?.runReaction(plugin, context) }),
  attributeTransformer: (plugin) => ({
    transform: (attributes, _, context) => plainPlugins.get()?.transform(plugin, attributes, context) ?? attributes,
  }),
};

/**
 * An expression asks for its parser when it is compiled, and a plugin's first call would be too late for that.
 * Those of a nested RjBuild are its own.
 */
function compileExpressions(source: Source): void {
  if (isExpression(source.value)) compileValue(source);
  else if (!source.has('renderView')) source.children().forEach(compileExpressions);
}

/** Turns a plugin written as a function or a class into a definition. One of any other shape is reported, and does nothing. */
export function toDefinition<F extends keyof Families>(family: F, name: string, entry: unknown): Families[F] {
  if (entry instanceof Lazy || (entry as Partial<Definition>).props) return entry as Families[F];
  const callable = typeof entry === 'function';
  // Such a plugin declares no properties, so this one stands for them all.
  const any = kind('plugin', ({ parent }) => {
    if (!callable) parent!.report('plugin', `The ${family} plugin "${name}" must be a function.`);
    parent!.compiler.need(plainPlugins);
    compileExpressions(parent!);
    return constant(undefined);
  });
  const implementation = callable && ADAPTERS[family]({ name, call: entry as Plain['call'] });
  return { props: { '*': any('') }, ...(implementation || { run() {}, transform() {} }) } as unknown as Families[F];
}
