import { defineElement } from '../../src/plugins/definitions.ts';
import { view } from '../../src/plugins/props.ts';
import { mountBefore } from '../../src/view/view.ts';

export const Phantom = defineElement({
  description: 'Carries actions for its content, and adds no element.',
  props: { content: view('What to show.') },
  mount({ args, scope, anchor, owner }) {
    if (args.content) mountBefore(args.content, scope, anchor, owner);
  },
});
