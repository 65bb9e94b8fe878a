import { defineReaction, value } from '../../src/view/index.ts';
import { forms } from '../chunks.ts';

export const clearDraft = defineReaction({
  description: 'Ends a draft.',
  props: { key: value('The `key` of the Draft.', { required: true }) },
  uses: forms,
  run: async ({ key }, context) => (await forms.load()).endDraft(key, context),
});
