import { html, type TemplateResult } from 'lit';
import { isRecord } from '../../../src/base/index.ts';
import { Signal } from '../../../src/store/index.ts';
import {
  attributes,
  defineElement,
  list,
  RjElement,
  shape,
  toText,
  view,
  type Attributes,
  type View,
} from '../../../src/view/index.ts';
import { followActiveKey } from './active-key.ts';
import { LINE, TINT } from './look.ts';
import { classes, modifier, scopeUnder, stepTo, uniqueId, without } from './parts.ts';
import { revealInvalid } from './reveal.ts';

const PANEL_OPTIONS = ['mountOnEnter', 'unmountOnExit', 'transition'];
const LINK = 'rj-tabs > .nav > * > .nav-link';

const props = {
  tabs: list(
    'The tabs, in order.',
    shape('One tab.', {
      attributes: attributes(
        'The attributes of its panel, and the options `title`, `eventKey`, `disabled`, `tabClassName` and `tabAttrs`.',
      ),
      content: view('What its panel shows.'),
    }),
    { required: true },
  ),
  attributes: attributes(
    'The attributes of the row of tabs, and the options `defaultActiveKey`, `activeKey`, `variant` (`tabs`, `pills`, `underline`), `fill`, `justify`, `mountOnEnter` and `unmountOnExit`.',
  ),
};

interface Tab {
  readonly index: number;
  readonly key: unknown;
  readonly tabId: string;
  readonly panelId: string;
  readonly attributes: Attributes;
  readonly content: View | undefined;
}

/**
 * A row of tabs and their panels.
 *
 * @tagname rj-tabs
 */
export class RjTabs extends RjElement<typeof props> {
  static override readonly tag = 'rj-tabs';
  static override readonly rules = `
    rj-tabs > .nav { display: flex; flex-wrap: wrap; margin: 0 0 .75rem; padding: 0; list-style: none }
    rj-tabs > .nav-tabs { border-bottom: ${LINE} }
    rj-tabs > :is(.nav-fill, .nav-justified) > * { flex-grow: 1 }
    rj-tabs > .nav-justified > * { flex-basis: 0 }
    ${LINK} {
      display: block; width: 100%; padding: .5rem 1rem; border: 0; border-bottom: 2px solid transparent;
      font: inherit; color: inherit; background: none; cursor: pointer
    }
    ${LINK}:is(:hover:enabled, .active) { background: ${TINT} }
    ${LINK}.active { border-bottom-color: currentColor }
    ${LINK}:disabled { color: GrayText; cursor: default }`;

  readonly #id = uniqueId('tabs');
  readonly #wanted = new Signal<string | undefined>(undefined);
  readonly #visited = new Set<number>();
  #choose!: (choice: unknown) => void;

  protected override start(): void {
    this.#choose = followActiveKey(this.placement, ([key]) => this.#wanted.set(key));
  }

  protected override render(): unknown {
    const tabs = this.#tabs();
    const wanted = this.#wanted.get();
    const enabled = tabs.filter(({ attributes }) => !attributes.disabled);
    const active = tabs.find(({ key }) => String(key) === wanted) ?? enabled[0];
    // A disabled button takes no focus, so another has to be the way into the list.
    const entry = active?.attributes.disabled ? enabled[0] : active;
    if (active) this.#visited.add(active.index);
    const options = without(this.args.attributes, 'activeKey', 'defaultActiveKey', ...PANEL_OPTIONS);
    const { variant = 'tabs', fill, justify, ...rest } = options;
    const look = [modifier('nav', variant), fill && 'nav-fill', justify && 'nav-justified'];
    return html`<ul ${this.spread({ ...rest, role: 'tablist', className: classes('nav', look, rest.className) })}>
        ${tabs.map((tab) => this.#renderTab(tab, tab === active, tab === entry))}
      </ul>
      <div class="tab-content">${tabs.map((tab) => this.#renderPanel(tab, tab === active))}</div>`;
  }

  #tabs(): Tab[] {
    return this.args.tabs.map(({ attributes, content }, index) => ({
      index,
      key: attributes.eventKey ?? index,
      tabId: `${this.#id}-tab-${index}`,
      panelId: String(attributes.id ?? `${this.#id}-panel-${index}`),
      attributes,
      content,
    }));
  }

  #renderTab(tab: Tab, active: boolean, entry: boolean): TemplateResult {
    const { title, disabled, tabClassName, tabAttrs } = tab.attributes;
    const attributes = {
      ...(isRecord(tabAttrs) && tabAttrs),
      type: 'button',
      role: 'tab',
      id: tab.tabId,
      className: classes('nav-link', active && 'active', disabled && 'disabled', tabClassName),
      disabled,
      tabIndex: entry ? 0 : -1,
      'aria-selected': active,
      'aria-controls': tab.panelId,
    };
    const written = this.placement.source.at('tabs').at(tab.index).at('attributes').at('title');
    return html`<li class="nav-item" role="presentation">
      <button
        ${this.spread(attributes)}
        @click=${() => this.#select(tab)}
        @keydown=${(event: KeyboardEvent) => this.#step(event, tab)}
      >${[title].flat().map((part) => toText(part, written))}</button>
    </li>`;
  }

  #renderPanel(tab: Tab, active: boolean): TemplateResult {
    const { index, tabId, panelId, attributes, content } = tab;
    const { mountOnEnter, unmountOnExit } = { ...this.args.attributes, ...attributes };
    const mounted = active || (!unmountOnExit && (!mountOnEnter || this.#visited.has(index)));
    const panel = {
      tabIndex: 0,
      ...without(attributes, 'eventKey', 'title', 'disabled', 'tabClassName', 'tabAttrs', ...PANEL_OPTIONS),
      role: 'tabpanel',
      id: panelId,
      className: classes('tab-pane', active && 'active show', attributes.className),
      hidden: !active,
      'aria-labelledby': tabId,
    };
    const scope = scopeUnder(this.placement.scope, 'tabs', index, 'content');
    const reveal = revealInvalid(() => active || this.#select(tab));
    return html`<div ${this.spread(panel)} @invalid=${reveal}>${this.show(mounted ? content : undefined, scope)}</div>`;
  }

  #select({ key }: Tab): void {
    this.#wanted.set(String(key));
    this.#choose(key);
  }

  #step(event: KeyboardEvent, { index }: Tab): void {
    const enabled = this.#tabs().filter(({ attributes }) => !attributes.disabled);
    const arrows = ['ArrowLeft', 'ArrowRight'];
    if (getComputedStyle(event.target as Element).direction === 'rtl') arrows.reverse();
    const current = enabled.find((tab) => tab.index === index);
    const next = stepTo(event, enabled, current, arrows);
    if (!next) return;
    this.#select(next);
    this.querySelector<HTMLElement>(`#${next.tabId}`)?.focus();
  }
}

export const Tabs = defineElement({
  description: 'Shows one of several panels, chosen by a row of tabs. A hidden panel keeps its state.',
  props,
  element: RjTabs,
});
