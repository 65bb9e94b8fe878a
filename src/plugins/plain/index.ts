// A chunk: all that runs plugins written as functions and classes.
export { runAction, runMapper, runReaction, transform } from './calls.ts';
export { elementContexts } from './element-context.ts';
export { mountElement } from './function-element.ts';
