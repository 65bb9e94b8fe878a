import { defineTransformer } from '../plugins/definitions.ts';
import { keyFor } from '../view/attributes/names.ts';
import { NAME, withAttribute } from './tokens.ts';

export const unsetAttribute = defineTransformer({
  description: 'Removes an attribute.',
  props: { name: NAME },
  transform: (attributes, { name }) => withAttribute(attributes, keyFor(attributes, String(name)), undefined),
});
