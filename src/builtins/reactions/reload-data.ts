import { reloadablesOf } from '../../http/index.ts';
import { defineReaction, value } from '../../view/index.ts';

export const reloadData = defineReaction({
  description: 'Loads every DataSource of one name in this root again, at once.',
  props: { source: value('The `name` of the DataSource.', { required: true, type: 'string' }) },
  run({ source }, { scope }) {
    for (const each of [...reloadablesOf(scope.runtime)]) if (each.name === String(source)) each.reload();
  },
});
