// The workloads, by the names that `--workloads` takes. To add one, write NAME.mjs here and give it a line below.
// Node and the page both load the file, so its top level touches no DOM and imports nothing of Node's.

/**
 * @typedef {object} Workload
 * @property {string} title The heading of its table.
 * @property {number[]} sizes The usual size first.
 * @property {string} unit What a size counts.
 * @property {Record<string, Function>} [pages] Its own contenders, by name. A page loads a library with `import()`.
 *   Without `pages`, each file in ../contenders that has a page of the workload's name takes part.
 * @property {(page: Function, size: number, step: { usual: boolean, warming: boolean, part?: string }) => Promise<object>} run
 *   Operates one contender's page. It gives lists of `{ total, script? }` by operation, as `time()` does. A figure that
 *   is not in milliseconds has its unit in the operation's name.
 * @property {string[]} [parts] Each is run by itself, so that a slow one does not cost the others their figures.
 * @property {boolean} [heap] Adds the heap that is in use after `run`.
 * @property {(operation: string) => boolean} [inMean] Adds the geometric mean of these operations.
 * @property {boolean} [growth] Prints the sizes side by side with their ratio, in place of the contenders.
 * @property {number} [rounds] How many rounds it runs without `--rounds`.
 * @property {number} [patience] The seconds after which one round of it is given up, if not 60.
 * @property {Record<string, import('node:http').RequestListener>} [routes] What the server answers, by path.
 * @property {boolean} [node] Runs its `pages` in a Node process, in place of the browser.
 */

export { default as table } from './table.mjs';
export { default as form } from './form.mjs';
export { default as filter } from './filter.mjs';
export { default as yaml } from './yaml.mjs';
export { default as growth } from './growth.mjs';
export { default as stream } from './stream.mjs';
export { default as sort } from './sort.mjs';
export { default as 'long-form' } from './long-form.mjs';
export { default as schema } from './schema.mjs';
export { default as render } from './render.mjs';
export { default as 'render-form' } from './render-form.mjs';
