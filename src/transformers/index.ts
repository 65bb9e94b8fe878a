import { setAttributeValue } from './set-attribute-value.ts';
import { toggleAttributeValue } from './toggle-attribute-value.ts';
import { unsetAttribute } from './unset-attribute.ts';
import { unsetAttributeValue } from './unset-attribute-value.ts';

export const transformers = {
  setAttributeValue,
  toggleAttributeValue,
  unsetAttribute,
  unsetAttributeValue,
};
