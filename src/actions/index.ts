import { fetchExtras } from '../extras/load.ts';
import { lazyExports, type Lazy } from '../lazy.ts';
import type { ActionDefinition, LazyAction } from '../plugins/definitions.ts';
import { mapFields } from '../store/data.ts';
import { ATTRIBUTE_EDITS } from '../transformers/lazy.ts';
import { hide } from './hide.ts';
import { visuallyHide } from './visually-hide.ts';

const edits = lazyExports(() => fetchExtras().then((code) => code.attributeActions), ...ATTRIBUTE_EDITS);
const { redirect } = lazyExports(fetchExtras, 'redirect');

export const actions = {
  hide,
  visuallyHide,
  redirect: Object.assign(redirect, { effect: true }),
  ...mapFields<Lazy<ActionDefinition>, LazyAction>(edits, (action) => Object.assign(action, { edit: true })),
};
