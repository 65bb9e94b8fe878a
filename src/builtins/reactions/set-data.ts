import { keepUnchanged } from '../../base/index.ts';
import { defineReaction, location, value } from '../../view/index.ts';

export const setData = defineReaction({
  description: 'Writes a value. A missing one deletes the key.',
  props: { path: location('Where to write.', { required: true }), value: value('What to write.') },
  run: ({ path, value }) => path?.write(keepUnchanged(value, path.value)),
});
