// All that the package exports, but for the root element.
import { PluginElement } from './plugin-element.ts';
import { registerPlugins as register } from './registered.ts';
import { mergeCollections } from './registry.ts';
import type { PluginCollection, RjElementClass, RjElementInstance } from './types.ts';

export { html } from 'lit';
export { PaginationController } from '../pagination/controller.ts';
export {
  dataLocationToPath,
  evaluateTemplateValue,
  evaluateTemplateValueCollection,
  propsDataLocationToPathAndValue,
} from './helpers.ts';
export type * from './types.ts';

/** The base of an element that has state, or things to do when it comes and goes. */
export const RjElement = PluginElement as unknown as RjElementClass;
export type RjElement<Props = Record<string, unknown>> = RjElementInstance<Props>;

/** Adds plugins for every root, rendered already or not. */
export const registerPlugins: (...collections: (PluginCollection | PluginCollection[])[]) => void = register;

/** Merges collections family by family. Where two have the same name, the last wins. */
export const mergeComponentCollections: (
  collections: readonly (PluginCollection | null | undefined)[],
) => PluginCollection = mergeCollections;
