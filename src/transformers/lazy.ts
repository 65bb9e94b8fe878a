import { fetchExtras } from '../extras/load.ts';
import { lazyExports } from '../lazy.ts';

/** Each is a transformer, and an action too. */
export const ATTRIBUTE_EDITS = [
  'setAttributeValue',
  'toggleAttributeValue',
  'unsetAttribute',
  'unsetAttributeValue',
] as const;

export const transformers = lazyExports(() => fetchExtras().then((code) => code.transformers), ...ATTRIBUTE_EDITS);
