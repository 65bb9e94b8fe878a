import { LIMITS, RjError, toList } from '../../base/index.ts';
import { flushed } from '../../store/index.ts';
import { defineReaction, value } from '../../view/index.ts';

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
    for (const target of find(base, toList(selector))) {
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

function find(base: () => ParentNode | null | undefined, selectors: readonly unknown[]): Element[] {
  const selector = selectors.join();
  try {
    const within = base();
    if (selector === '') return within instanceof Element ? [within] : [];
    // Each by itself, because the parts of one selector may be valid with commas between them, and match nothing.
    for (const each of selectors) new DocumentFragment().querySelector(String(each));
    return [...(within?.querySelectorAll(selector) ?? [])];
  } catch {
    throw new RjError(
      'bad-value',
      `"${selector}", or its "selectorBase", is not a valid CSS selector, nor a list of whole ones.`,
    );
  }
}
