import { isBlank, LONGEST_DELAY } from '../../src/base/index.ts';
import {
  defineElement,
  MarkerElement,
  mountBefore,
  reactions,
  runReactions,
  value,
  view,
} from '../../src/view/index.ts';

const props = {
  delayedActions: reactions('The reactions to run, each with its condition. They need no `on`.', { type: 'array' }),
  interval: value('Milliseconds until the first run, and between runs. `0` or an empty value stops the timer.', {
    required: true,
    type: 'number',
  }),
  once: value('Runs one time only.', { type: 'boolean', default: false }),
  content: view('What to show.'),
};

/**
 * Runs reactions on a timer, and renders its content just before itself.
 *
 * @tagname rj-delayed-actions
 */
export class RjDelayedActions extends MarkerElement<typeof props> {
  static override readonly tag = 'rj-delayed-actions';

  protected override start(): void {
    const { args } = this;
    const { owner, scope } = this.placement;
    if (args.content) mountBefore(args.content, scope.enter(scope.own.child('content')), this, owner);
    let finished = false;
    owner.watch(
      () => (scope.runtime.connected.get() ? this.#interval() : 0),
      (interval) => {
        if (interval === 0 || finished) return undefined;
        const timer = setInterval(() => {
          finished = Boolean(args.once);
          if (finished) clearInterval(timer);
          this.#tick();
        }, interval);
        return () => clearInterval(timer);
      },
    );
  }

  #interval(): number {
    const { interval } = this.args;
    if (isBlank(interval)) return 0;
    if (Number(interval) >= 0) return Math.min(Number(interval), LONGEST_DELAY);
    this.placement.source.at('interval').report('bad-value', '"interval" must be a number of milliseconds.');
    return 0;
  }

  #tick(): void {
    const { owner, scope } = this.placement;
    runReactions(this.args.delayedActions, { scope, owner, element: this });
  }
}

export const DelayedActions = defineElement({
  description: 'Runs reactions after a delay or at a steady pace, for as long as it is in the page.',
  props,
  element: RjDelayedActions,
});
