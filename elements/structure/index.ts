import { DataFilter } from './data-filter.ts';
import { Phantom } from './phantom.ts';
import { Switch } from './switch.ts';

export const structure = {
  DataFilter,
  Phantom,
  Switch,
};
