import { countHidden, defineAction } from '../../view/index.ts';

export const visuallyHide = defineAction({
  description: 'Gives the element `display: none`. It stays in the page, keeps its state and goes on listening.',
  props: {},
  rendersAhead: true,
  run(_, { outer }) {
    countHidden(outer, 1);
    return () => countHidden(outer, -1);
  },
});
