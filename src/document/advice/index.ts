// One chunk, downloaded when something is or may be wrong. The command uses it too.
export { explain } from './explain.ts';
export { refuseMisread, refuseNearMiss } from './misread.ts';
export { whyUnreadable } from './unreadable.ts';
