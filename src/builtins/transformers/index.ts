export { setAttributeValue } from './set-attribute-value.ts';
export { toggleAttributeValue } from './toggle-attribute-value.ts';
export { unsetAttributeValue } from './unset-attribute-value.ts';
export { unsetAttribute } from './unset-attribute.ts';
