import { flushed } from '../../store/index.ts';
import { defineReaction, value, type NodeContext } from '../../view/index.ts';

export const focus = defineReaction({
  description: 'Moves the focus to an element of this root, once the page shows what earlier reactions wrote.',
  props: { selector: value('A CSS selector. Its first match gets the focus.', { required: true, type: 'string' }) },
  run: ({ selector }, context) => moveFocus(String(selector), context),
});

async function moveFocus(selector: string, { scope, source }: NodeContext): Promise<void> {
  const root = scope.runtime.host.element as HTMLElement & { updateComplete?: Promise<unknown> };
  const find = (): HTMLElement | null => root.querySelector(selector);
  await flushed();
  try {
    // It may be in a widget whose code is still on its way.
    if (!find()) await root.updateComplete;
    find()?.focus();
  } catch {
    source.at('selector').report('bad-value', `"${selector}" is not a valid CSS selector.`);
  }
}
