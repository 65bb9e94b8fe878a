import { defineReaction, location, value } from '../../view/index.ts';

export const stringifyData = defineReaction({
  description: 'Writes a value as JSON text.',
  props: {
    from: value('The value. A missing one gives the empty text.'),
    path: location('Where to write the text.', { required: true }),
  },
  unfiltered: true,
  run: ({ from, path }) => path?.write(JSON.stringify(from) ?? ''),
});
