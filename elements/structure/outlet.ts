import { defineElement, literal, mountBefore, scopeOfFill, view } from '../../src/view/index.ts';

export const Outlet = defineElement({
  description: "In a template: shows the view that its `load` gave under this name in `fill`, with the caller's `~`.",
  props: {
    name: literal('Its key in `fill`.', { required: true, type: 'string' }),
    content: view('What to show when there is none.'),
  },
  mount({ args, scope, anchor, owner }) {
    const fill = scope.inherited.fills?.views?.get(String(args.name));
    if (fill) mountBefore(fill, scopeOfFill(scope), anchor, owner);
    else if (args.content) mountBefore(args.content, scope, anchor, owner);
  },
});
