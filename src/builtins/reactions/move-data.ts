import { defineReaction, value } from '../../view/index.ts';
import { findTarget, TARGET } from './target.ts';

export const moveData = defineReaction({
  description: 'Moves an item within its list, no further than either end.',
  props: {
    ...TARGET,
    increment: value('How many places: negative is towards the start.', { required: true, type: 'number' }),
  },
  run: (args, { scope }) => findTarget(args, scope).write(args.increment, 'move'),
});
