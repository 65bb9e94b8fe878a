export { hide } from './hide.ts';
export { redirect } from './redirect.ts';
export { visuallyHide } from './visually-hide.ts';
