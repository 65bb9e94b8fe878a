import { defineReaction, location, value } from '../../view/index.ts';

export const addData = defineReaction({
  description: 'Appends a value to a list, which is created if there is none.',
  props: { path: location('The list.', { required: true }), value: value('What to append.') },
  run: ({ path, value }) => path?.write(value, 'add'),
});
