import { nothing, type ReactiveControllerHost } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { mergeCollections, readKey, Registry, RjError, type Problem } from '../../base/index.ts';
import { Source } from '../../document/index.ts';
import { LitHost, useStyles, type NodeContext } from '../../view/index.ts';
import { registered } from '../registered.ts';
import type { RjElementInstance } from '../types.ts';
import { countOr, type Pager } from './pager.ts';
import { PAGINATION_RULES, renderSlot, type SlotHost, type SlotName } from './slots.ts';

export interface ControlsHost extends SlotHost {
  /** The `pagination` plugin for a slot, if there is one. */
  plugin(name: SlotName): unknown;
  /** Told when another page was chosen. */
  changed?(): void;
}

/** What the controls are put together from. Pages count from 0. */
export interface ControlParts extends Pick<SlotHost, 'scope'> {
  readonly page: number;
  readonly count: number;
  /** The pages around the current one. */
  readonly numbers: number[];
  slot(name: SlotName, state: object): unknown;
  /** A button that leads to `target`. A text takes the place of its sign, and names it. */
  arrow(name: SlotName, target: number, text?: string): unknown;
  item(page: number): unknown;
}

/** The buttons for a list of `total` items. */
export function renderControls(pager: Pager, total: number, host: ControlsHost, arrange = withArrows): unknown {
  const options = pager.options();
  if (pager.pageCount(total) < 2 && !options.forcePaginationDisplay) return nothing;
  const count = Math.max(1, pager.pageCount(total));
  const page = pager.page(total);
  const shown = Math.min(count, countOr(options.maxPageButtonsCount, 5));
  const first = Math.max(0, Math.min(page - Math.floor(shown / 2), count - shown));

  const slot = (name: SlotName, state: object, attributes?: unknown): unknown =>
    renderSlot(name, [readKey(options.customComponents, name), host.plugin(name)], state, attributes, host);
  const goTo = (target: number) => (): void => {
    pager.chosen.set(Math.max(0, Math.min(target, count - 1)));
    host.changed?.();
  };
  const arrow = (name: SlotName, target: number, children?: string): unknown =>
    slot(name, {
      disabled: target === page || target < 0 || target >= count,
      onClick: goTo(target),
      ...(children && { children }),
    });
  const item = (at: number): unknown =>
    slot('Item', { active: at === page, disabled: false, onClick: goTo(at), children: at + 1 }, options.itemProps);

  const numbers = Array.from({ length: shown }, (_, at) => first + at);
  return slot(
    'Container',
    { children: arrange({ scope: host.scope, page, count, numbers, slot, arrow, item }) },
    options.containerProps,
  );
}

function withArrows({ page, count, numbers, slot, arrow, item }: ControlParts): unknown[] {
  return [
    arrow('First', 0),
    arrow('Prev', page - 1),
    numbers[0]! > 0 ? slot('Ellipsis', {}) : nothing,
    // Keyed, so that the focus stays on the number that was chosen as the numbers slide.
    repeat(numbers, (at) => at, item),
    numbers.at(-1)! < count - 1 ? slot('Ellipsis', {}) : nothing,
    arrow('Next', page + 1),
    arrow('Last', count - 1),
  ];
}

/** The buttons of a `PaginationController`, whose host is an `RjElement` or else a Lit element outside any document. */
export function controlsFor(
  host: ReactiveControllerHost & Partial<RjElementInstance>,
  pager: Pager,
  total: number,
): unknown {
  const report = ({ code, message }: Problem): void => (host.report ?? console.error)(new RjError(code, message));
  const source = new Source({ report, plugins: new Registry([]) }, undefined);
  const lit = new LitHost({ source, owner: { onDispose() {} } } as unknown as NodeContext);
  const plugins = host.globalDataContext?.plugins ?? mergeCollections(registered);
  if (host.renderRoot) useStyles(PAGINATION_RULES, host.renderRoot);
  return renderControls(pager, total, {
    source,
    spread: (attributes) => lit.spread(attributes ?? {}),
    plugin: (name) => plugins.pagination?.[name],
    changed: () => host.requestUpdate(),
  });
}
