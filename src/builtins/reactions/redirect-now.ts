import { defineReaction, navigate, url, value } from '../../view/index.ts';

export const redirectNow = defineReaction({
  description: 'Goes to another page.',
  props: {
    to: url('The address.', { required: true }),
    replace: value('Takes the place of this page in the history.', { default: false, type: 'boolean' }),
  },
  run: ({ to, replace }) => navigate(to, replace === true),
});
