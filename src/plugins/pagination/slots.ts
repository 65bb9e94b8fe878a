import { html } from 'lit';
import { html as staticHtml, unsafeStatic } from 'lit/static-html.js';
import { isRecord, type Fields } from '../../base/index.ts';
import type { Source } from '../../document/index.ts';
import type { Scope } from '../../store/index.ts';
import { say } from '../../values/index.ts';
import { isRefusedTag, plainTag, takesContent } from '../../view/index.ts';
import { callPlugin, toRenderable } from '../call-plugin.ts';
import { safeAttributes } from '../safe-attributes.ts';
import type { PaginationSlotProps, PaginationSlots, Spread } from '../types.ts';

export type SlotName = keyof PaginationSlots;

export interface SlotHost {
  /** Where problems are reported. */
  readonly source: Source;
  readonly spread: Spread;
  /** Tells the language. A host outside any document has none. */
  readonly scope?: Scope;
}

type State = Pick<PaginationSlotProps, 'children' | 'active' | 'disabled' | 'onClick'>;

export const PAGINATION_RULES = `
  .rj-pagination { display: flex; flex-wrap: wrap; align-items: center; gap: .25rem; margin-block: .5rem }
  .rj-pagination > button {
    min-width: 2.25em; padding: .3em .5em; font: inherit; color: inherit; background: none; cursor: pointer;
    border: 1px solid color-mix(in srgb, currentColor 30%, transparent); border-radius: .375rem }
  .rj-pagination > button:hover:enabled { background: color-mix(in srgb, currentColor 10%, transparent) }
  .rj-pagination > button[aria-current] {
    font-weight: bold; border-color: currentColor; background: color-mix(in srgb, currentColor 10%, transparent) }
  .rj-pagination > button:disabled { opacity: .4; cursor: default }
  .rj-pagination > span { padding-inline: .25em }`;

const ARROWS: Partial<Record<SlotName, [sign: string, key: string, label: string]>> = {
  First: ['«', 'rj.firstPage', 'Go to first page'],
  Prev: ['‹', 'rj.previousPage', 'Go to previous page'],
  Next: ['›', 'rj.nextPage', 'Go to next page'],
  Last: ['»', 'rj.lastPage', 'Go to last page'],
};

/** These hold text or nothing, or apply to the whole page. */
const HOLDS_NO_CONTENT = /^(style|textarea|title|template|html|head|body)$/;

/** Renders one part of the controls with the first of `choices` that works, or else in the default way. */
export function renderSlot(name: SlotName, choices: unknown[], state: State, given: unknown, host: SlotHost): unknown {
  const { source, spread } = host;
  const attributes = safeAttributes(isRecord(given) ? given : {}, source);
  for (const choice of choices) {
    if (typeof choice === 'function') {
      // `spread` is not listed, so that `...rest` holds the attributes alone.
      const props = Object.create({ spread }, Object.getOwnPropertyDescriptors(attributes)) as Fields;
      const plugin = { name, call: choice as () => unknown };
      const result = source.attempt(() => toRenderable(callPlugin(plugin, Object.assign(props, state), source), name));
      if (result !== undefined) return result;
    } else if (typeof choice === 'string') {
      const tag = plainTag(choice);
      if (tag && takesContent(tag) && !HOLDS_NO_CONTENT.test(tag.name)) {
        return renderTag(name, tag.name, state, attributes, host);
      }
      source.report(
        tag || isRefusedTag(choice) ? 'unsafe' : 'bad-value',
        `"${choice}" cannot be the pagination's ${name}.`,
      );
    } else if (choice != null) {
      source.report('plugin', `The pagination's ${name} must be a function or the name of a tag.`);
    }
  }
  if (name !== 'Container') return renderTag(name, name === 'Ellipsis' ? 'span' : 'button', state, attributes, host);
  const children = html`<div class="rj-pagination">${state.children}</div>`;
  return renderTag(name, 'nav', { children }, attributes, host);
}

function renderTag(
  name: SlotName,
  tagName: string,
  state: State,
  attributes: Fields,
  { spread, scope }: SlotHost,
): unknown {
  const [sign = '…', key, label] = ARROWS[name] ?? [];
  const button = tagName === 'button';
  const own = {
    type: button ? 'button' : undefined,
    'aria-label':
      tagName === 'nav'
        ? say(scope, 'rj.pagination', 'Pagination')
        : state.children
          ? undefined
          : key && say(scope, key, label!),
    'aria-current': state.active ? 'page' : undefined,
    [button ? 'disabled' : 'aria-disabled']: state.disabled || undefined,
  };
  const click = (event: Event): void => {
    event.preventDefault();
    state.onClick!(event);
    if (key) keepFocus(event.currentTarget as HTMLElement);
  };
  // The name was found among the known tags, or has the form of a custom element's.
  const tag = unsafeStatic(tagName);
  return staticHtml`<${tag} ${spread({ ...own, ...attributes })} @click=${state.onClick && click}>${state.children ?? sign}</${tag}>`;
}

/** An arrow that reaches the end is disabled, which would leave someone on a keyboard nowhere. */
function keepFocus(arrow: HTMLElement): void {
  if (!arrow.matches(':focus')) return;
  requestAnimationFrame(() => {
    if (arrow.matches(':disabled')) arrow.parentNode?.querySelector<HTMLElement>('[aria-current]')?.focus();
  });
}
