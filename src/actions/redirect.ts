import { defineAction } from '../plugins/definitions.ts';
import { url } from '../plugins/props.ts';
import { navigate } from '../view/navigate.ts';

export const redirect = defineAction({
  description: 'Goes to another page as soon as its condition holds.',
  props: { to: url('The address.', { required: true }) },
  effect: ({ to }) => navigate(to),
});
