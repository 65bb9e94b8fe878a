import { defineAction } from '../../view/index.ts';

export const hide = defineAction({
  description: 'Takes the element and its content out of the page. Its reactions are off meanwhile.',
  props: {},
  removes: true,
});
