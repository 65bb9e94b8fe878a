import { defineTransformer, keyFor } from '../../view/index.ts';
import { NAME, withAttribute } from './tokens.ts';

export const unsetAttribute = defineTransformer({
  description: 'Removes an attribute.',
  props: { name: NAME },
  transform: (attributes, { name }) => withAttribute(attributes, keyFor(attributes, String(name)), undefined),
});
