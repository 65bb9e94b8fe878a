import { defineAction, navigate, url } from '../../view/index.ts';

export const redirect = defineAction({
  description: 'Goes to another page as soon as its condition holds.',
  props: { to: url('The address.', { required: true }) },
  effect: ({ to }) => navigate(to),
});
