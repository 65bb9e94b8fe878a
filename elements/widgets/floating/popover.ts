import { toList } from '../../../src/base/index.ts';
import type { Source } from '../../../src/document/index.ts';
import { attributes, defineAction, value, view } from '../../../src/view/index.ts';
import { Panel } from './panel.ts';
import { PLACEMENTS } from './position.ts';
import { Triggers, type Trigger } from './triggers.ts';

const TRIGGERS: Trigger[] = ['click', 'hover', 'focus'];

function readTriggers(written: unknown, source: Source): Trigger[] {
  const words = toList(written).flatMap((item) => String(item).match(/[^\s,]+/g) ?? []);
  for (const word of words.filter((word) => !TRIGGERS.includes(word as Trigger))) {
    source.report('bad-value', `There is no trigger "${word}".`, { word, among: TRIGGERS });
  }
  // What the pointer can open, the keyboard must too.
  if (words.includes('hover')) words.push('focus');
  const known = TRIGGERS.filter((trigger) => words.includes(trigger));
  return known.length > 0 ? known : ['click'];
}

export const popover = defineAction({
  description: 'Opens a small panel beside the element. Escape, or a click elsewhere, closes it.',
  props: {
    header: view('Its title.'),
    body: view('Its content.'),
    headerAttributes: attributes('The attributes of its title.'),
    bodyAttributes: attributes('The attributes of its content.'),
    placement: value('The side that it prefers.', { default: 'top', oneOf: PLACEMENTS }),
    trigger: value('What opens it: `click`, `hover`, `focus`, or a list of them. `hover` includes the focus.', {
      default: 'click',
      type: ['string', 'array'],
    }),
  },
  run(args, context) {
    const { element } = context;
    const wanted = readTriggers(args.trigger, context.source.at('trigger'));
    const triggers = new Triggers(context, wanted, (dismiss) => {
      const panel = new Panel(context, 'popover', 'dialog');
      const header = args.header && panel.addPart('popover-header', args.header, () => args.headerAttributes);
      const body = args.body && panel.addPart('popover-body', args.body, () => args.bodyAttributes);
      panel.element.setAttribute('aria-labelledby', (header ?? body)?.id ?? '');
      panel.relate(expands ? 'aria-controls' : 'aria-describedby');
      if (expands) {
        element.ariaExpanded = 'true';
        panel.owner.onDispose(() => (element.ariaExpanded = 'false'));
      }
      panel.show(() => args.placement, dismiss);
      return panel;
    });
    // Only these may have the attributes below.
    const expands = wanted.includes('click') && element.matches('button, a[href], [role=button]');
    if (expands) {
      triggers.lend('aria-haspopup', 'dialog');
      triggers.lend('aria-expanded', 'false');
    }
    return () => triggers.end();
  },
});
