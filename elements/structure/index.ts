export { DataFilter } from './data-filter.ts';
export { DataSync } from './data-sync.ts';
export { DelayedActions } from './delayed-actions.ts';
export { Outlet } from './outlet.ts';
export { Phantom } from './phantom.ts';
export { Switch } from './switch.ts';
