import { defineAction, value, view } from '../../../src/view/index.ts';
import { Panel } from './panel.ts';
import { PLACEMENTS } from './position.ts';
import { Triggers } from './triggers.ts';

export const tooltip = defineAction({
  description: 'Shows a short hint while the pointer or the focus is on the element. Escape hides it.',
  props: {
    content: view('The hint.', { required: true }),
    placement: value('The side that it prefers.', { default: 'top', oneOf: PLACEMENTS }),
  },
  run(args, context) {
    const { content } = args;
    if (!content) return undefined;
    const triggers = new Triggers(context, ['hover', 'focus'], (dismiss) => {
      const panel = new Panel(context, 'tooltip', 'tooltip');
      panel.addPart('tooltip-inner', content);
      panel.relate('aria-describedby');
      panel.show(() => args.placement, dismiss);
      return panel;
    });
    return () => triggers.end();
  },
});
