export { popover } from './popover.ts';
export { tooltip } from './tooltip.ts';
