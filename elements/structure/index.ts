import { lazy } from '../../src/lazy.ts';
import { DataFilter } from './data-filter.ts';
import { DataSync } from './data-sync.ts';
import { Phantom } from './phantom.ts';
import { Switch } from './switch.ts';

export const structure = {
  DataFilter,
  DataSync,
  Phantom,
  ReactiveJsonSubroot: lazy(() => import('./subroot.ts').then((module) => module.ReactiveJsonSubroot)),
  Switch,
};
