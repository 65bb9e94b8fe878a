import { say } from '../../src/values/index.ts';
import { defineReaction, toText, value } from '../../src/view/index.ts';
import { widgets } from '../chunks.ts';

export const showToast = defineReaction({
  description: 'Shows a short message above everything else, which screen readers announce.',
  props: {
    message: value('The text to show.', { required: true, type: 'string' }),
    duration: value('Milliseconds until it goes. It stays while hovered or focused, and with `0` until it is closed.', {
      type: 'number',
      default: 5000,
    }),
    variant: value('Its colour, as in Bootstrap: `success`, `danger`, `warning` and so on.', { type: 'string' }),
  },
  uses: widgets,
  async run({ message, duration, variant }, { scope, source, element }) {
    const text = toText(message, source);
    const closeLabel = say(scope, 'rj.close', 'Close');
    const toast = { text, closeLabel, duration, variant, origin: element };
    if (text) (await widgets.load()).addToast(toast, scope.runtime.host.element);
  },
});
