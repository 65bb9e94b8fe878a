import { defineAction } from '../plugins/definitions.ts';
import { countHidden } from '../view/hidden.ts';

export const visuallyHide = defineAction({
  description: 'Gives the element `display: none`. It stays in the page, keeps its state and goes on listening.',
  props: {},
  run(_, { outer }) {
    countHidden(outer, 1);
    return () => countHidden(outer, -1);
  },
});
