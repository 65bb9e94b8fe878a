import { attributeActions } from './attribute-actions.ts';
import { hide } from './hide.ts';
import { redirect } from './redirect.ts';
import { visuallyHide } from './visually-hide.ts';

export const actions = { hide, visuallyHide, redirect, ...attributeActions };
