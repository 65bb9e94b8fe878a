export { runAction, runReaction, transform } from './calls.ts';
export { elementContexts } from './element-context.ts';
export { mountElement } from './function-element.ts';
