// The built-ins that are not elements. Each is one file, and one line in the index of its folder.
import * as actions from './actions/index.ts';
import * as mappers from './mappers/index.ts';
import * as reactions from './reactions/index.ts';
import * as transformers from './transformers/index.ts';
import type { Collection } from '../base/index.ts';
import { attributeActions } from './actions/attribute-actions.ts';

export const builtins: Collection = {
  action: { ...actions, ...attributeActions },
  reaction: reactions,
  attributeTransformer: transformers,
  dataMapping: mappers,
};
