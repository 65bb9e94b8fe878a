import { actions } from '../src/actions/index.ts';
import { lazy } from '../src/lazy.ts';
import { mappers } from '../src/mappers/prop.ts';
import type { Collection } from '../src/plugins/registry.ts';
import { reactions } from '../src/reactions/index.ts';
import { transformers } from '../src/transformers/lazy.ts';
import { content } from './content/index.ts';
import { fields } from './fields/index.ts';
import { structure } from './structure/index.ts';
import { widgetActions, widgets } from './widgets/index.ts';

/** Every built-in, as a collection like any other. */
export const corePlugin: Collection = {
  element: { ...structure, ...fields, ...content, ...widgets },
  action: { ...actions, ...widgetActions },
  reaction: reactions,
  attributeTransformer: transformers,
  dataMapping: { simpleMapping: lazy(() => mappers.load().then((code) => code.simpleMapping)) },
};
