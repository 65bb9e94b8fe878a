import { lazyExports } from '../../src/lazy.ts';
import { DataSync } from './data-sync.ts';
import { Phantom } from './phantom.ts';
import { Switch } from './switch.ts';

export const structure = {
  DataSync,
  Phantom,
  Switch,
  ...lazyExports(() => import('./data-filter.ts'), 'DataFilter'),
  ...lazyExports(() => import('./subroot.ts'), 'ReactiveJsonSubroot'),
};
