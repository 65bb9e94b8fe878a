import { defineReaction } from '../plugins/definitions.ts';
import { value } from '../plugins/props.ts';
import { LIMITS } from '../limits.ts';
import { RjError } from '../problems.ts';
import { toList } from '../store/data.ts';
import { flushed } from '../store/scheduler.ts';

/** For each event sent from here, how many others led to it. */
const generations = new WeakMap<Event, number>();

export const triggerEvent = defineReaction({
  description: 'Sends a bubbling event to each element that a selector matches, one after another.',
  props: {
    selector: value('A CSS selector, or a list of them.', { type: ['string', 'array'] }),
    eventName: value('The event, such as `click`.', { required: true, type: 'string' }),
    selectorBase: value(
      'Where to search: `currentEventTarget`, or a selector for the closest ancestor. The whole page by default.',
      {
        type: 'string',
      },
    ),
  },
  async run({ selector, eventName, selectorBase }, { event, element, scope }) {
    const generation = (event ? (generations.get(event) ?? 0) : 0) + 1;
    if (generation > LIMITS.rounds) {
      throw new RjError('limit', `Events kept triggering each other, and were stopped after ${LIMITS.rounds} rounds.`);
    }
    const origin = event?.target instanceof Element ? event.target : element;
    const page = scope.runtime.host.element.getRootNode() as ParentNode;
    const base = (): ParentNode | null | undefined =>
      selectorBase === 'currentEventTarget' ? element : selectorBase ? origin?.closest(String(selectorBase)) : page;
    for (const target of find(base, toList(selector).join())) {
      // Each element answers with the page as the last one left it.
      await flushed();
      if (!target.isConnected) continue;
      const init = { bubbles: true, cancelable: true, composed: true };
      const sent = eventName === 'click' ? new MouseEvent('click', init) : new CustomEvent(String(eventName), init);
      generations.set(sent, generation);
      target.dispatchEvent(sent);
    }
  },
});

function find(base: () => ParentNode | null | undefined, selector: string): Element[] {
  try {
    const within = base();
    if (selector === '') return within instanceof Element ? [within] : [];
    return [...(within?.querySelectorAll(selector) ?? [])];
  } catch {
    throw new RjError('bad-value', `"${selector}", or its "selectorBase", is not a valid CSS selector.`);
  }
}
