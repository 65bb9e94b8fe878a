import { defineElement, mountBefore, view } from '../../src/view/index.ts';

export const Phantom = defineElement({
  description: 'Carries actions for its content, and adds no element.',
  props: { content: view('What to show.') },
  mount({ args, scope, anchor, owner }) {
    if (args.content) mountBefore(args.content, scope, anchor, owner);
  },
});
