// All the values that the package exports.
import { mergeCollections } from '../base/index.ts';
import { PluginElement } from './plugin-element.ts';
import { registerPlugins as register } from './registered.ts';
import type { PluginCollection, RjElementClass } from './types.ts';

export { html } from 'lit';
export { PaginationController } from './pagination/controller.ts';
export {
  dataLocationToPath,
  evaluateTemplateValue,
  evaluateTemplateValueCollection,
  propsDataLocationToPathAndValue,
} from './helpers.ts';

/** The base of an element that has state, or things to do when it comes and goes. */
export const RjElement = PluginElement as unknown as RjElementClass;

/** Adds plugins for every root, rendered already or not. */
export const registerPlugins: (...collections: (PluginCollection | PluginCollection[])[]) => void = register;

/** Merges collections family by family. Where two have the same name, the last wins. */
export const mergeComponentCollections: (
  collections: readonly (PluginCollection | null | undefined)[],
) => PluginCollection = mergeCollections;
