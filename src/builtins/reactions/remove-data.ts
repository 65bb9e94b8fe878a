import { defineReaction } from '../../view/index.ts';
import { findTarget, TARGET } from './target.ts';

export const removeData = defineReaction({
  description: 'Removes an item from its list, or a key from its map.',
  props: TARGET,
  run: (args, { scope }) => findTarget(args, scope).write(undefined, 'remove'),
});
