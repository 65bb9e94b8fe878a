import { isBlank, isText, readKey } from '../../base/index.ts';
import { defineReaction, location, value } from '../../view/index.ts';

export const collectField = defineReaction({
  description: 'Writes the list of one key of each item, leaving out the empty ones.',
  props: {
    from: value('The items.', { required: true, type: 'array' }),
    field: value('The key to take from each.', { required: true, type: 'string' }),
    path: location('Where to write the list.', { required: true }),
  },
  unfiltered: true,
  run({ from, field, path }) {
    if (!isText(field) || field === '') return;
    const items: unknown[] = Array.isArray(from) ? from : [];
    path?.write(items.map((item) => readKey(item, field)).filter((value) => !isBlank(value)));
  },
});
