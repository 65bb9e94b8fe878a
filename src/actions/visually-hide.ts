import { defineAction } from '../plugins/definitions.ts';

export const visuallyHide = defineAction({
  description: 'Gives the element `display: none`. It stays in the page, keeps its state and goes on listening.',
  props: {},
  run(_, { outer }) {
    // A rule of the root hides it, so its own style is left alone. The count lets two conditions overlap.
    const count = (change: number): void => {
      const total = Number(outer.getAttribute('data-rj-hidden')) + change;
      if (total > 0) outer.setAttribute('data-rj-hidden', String(total));
      else outer.removeAttribute('data-rj-hidden');
    };
    count(1);
    return () => count(-1);
  },
});
