import { defineReaction } from '../plugins/definitions.ts';
import { url, value } from '../plugins/props.ts';
import { navigate } from '../view/navigate.ts';

export const redirectNow = defineReaction({
  description: 'Goes to another page.',
  props: {
    to: url('The address.', { required: true }),
    replace: value('Takes the place of this page in the history.', { default: false, type: 'boolean' }),
  },
  run: ({ to, replace }) => navigate(to, replace === true),
});
