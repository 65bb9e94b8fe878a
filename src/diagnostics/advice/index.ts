// A chunk, downloaded when something is or may be wrong. The command uses it too.
export { explain, outlineOf, type Finding, type Survey, type Written } from './explain.ts';
export { Lines } from './lines.ts';
export { refuseMisread, refuseNearMiss } from './misread.ts';
export { keySlip, keysOf, slip } from './node-slips.ts';
export type { Entry, Outline, Spot } from './outline.ts';
export { didYouMean, nearMiss, quote, suggest } from './suggest.ts';
export { whyUnreadable } from './unreadable.ts';
