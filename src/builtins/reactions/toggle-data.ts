import { deepEqual, isBlank, isContainer } from '../../base/index.ts';
import { defineReaction, location, value } from '../../view/index.ts';

export const toggleData = defineReaction({
  description: 'Adds a value to a list, or removes it if it is there. `7` and `"7"` count as the same.',
  props: { path: location('The list.', { required: true }), value: value('The value. An empty one does nothing.') },
  unfiltered: true,
  run({ path, value }) {
    if (!path || isBlank(value)) return;
    const list: unknown[] = Array.isArray(path.value) ? path.value : [];
    const matches = (item: unknown): boolean =>
      isContainer(item) || isContainer(value) ? deepEqual(item, value) : String(item) === String(value);
    path.write(list.some(matches) ? list.filter((item) => !matches(item)) : [...list, value]);
  },
});
