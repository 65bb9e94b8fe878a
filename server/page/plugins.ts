import { mapFields, toList, type Collection } from '../../src/base/index.ts';

type ElementPlugin = (context: unknown) => unknown;

const isClass = (plugin: ElementPlugin): boolean =>
  /^class\b/.test(String(plugin)) || 'connectedCallback' in (plugin.prototype ?? {});

/** How a function fails that reaches for `document` or `window`: it runs among Node's globals. */
const needsBrowser = (error: unknown): boolean => {
  const { name, message } = Object(error) as Error;
  return name === 'ReferenceError' && message.replace(/ is not defined$/, '') in window;
};

function whereItCan(plugin: unknown): unknown {
  if (typeof plugin !== 'function') return plugin;
  if (isClass(plugin as ElementPlugin)) return () => {};
  return (context: unknown) => {
    try {
      return (plugin as ElementPlugin)(context);
    } catch (error) {
      if (needsBrowser(error)) return undefined;
      throw error;
    }
  };
}

/** The same plugins, but the elements that only a browser can show render nothing. */
export const forNode = (plugins: unknown): Collection[] =>
  (toList(plugins) as (Collection | undefined)[]).map((collection) => ({
    ...collection,
    element: mapFields(collection?.element ?? {}, whereItCan),
  }));
