// What runs in a root.
export { Snapshots } from './snapshots.ts';
export { Stage } from './stage.ts';
