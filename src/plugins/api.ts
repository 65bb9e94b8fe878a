// All that the package exports, but for the root element.
export { html } from 'lit';
export { RjElement } from '../view/rj-element.ts';
export {
  dataLocationToPath,
  evaluateTemplateValue,
  evaluateTemplateValueCollection,
  propsDataLocationToPathAndValue,
} from './helpers.ts';
export { registerPlugins } from './registered.ts';
export { mergeCollections as mergeComponentCollections } from './registry.ts';
export type * from './types.ts';
