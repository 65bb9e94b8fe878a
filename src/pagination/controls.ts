import { nothing, type ReactiveControllerHost } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { Source } from '../document/source.ts';
import type { NodeContext } from '../plugins/definitions.ts';
import { registered } from '../plugins/registered.ts';
import { mergeCollections } from '../plugins/registry.ts';
import type { RjElementInstance } from '../plugins/types.ts';
import { RjError, type Problem } from '../problems.ts';
import { readKey } from '../store/data.ts';
import type { Compiler } from '../view/compiler.ts';
import { LitHost } from '../view/lit-host.ts';
import { useStyles } from '../view/sheets.ts';
import { countOr, type Pager } from './pager.ts';
import { renderSlot, RULES, type SlotHost, type SlotName } from './slots.ts';

export interface ControlsHost extends SlotHost {
  /** The `pagination` plugin for a slot, if there is one. */
  plugin(name: SlotName): unknown;
  /** Told when another page was chosen. */
  changed?(): void;
}

/** The buttons for a list of `total` items. */
export function renderControls(pager: Pager, total: number, host: ControlsHost): unknown {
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
  const arrow = (name: SlotName, target: number): unknown =>
    slot(name, { disabled: target === page || target < 0 || target >= count, onClick: goTo(target) });
  const item = (at: number): unknown =>
    slot('Item', { active: at === page, disabled: false, onClick: goTo(at), children: at + 1 }, options.itemProps);

  const children = [
    arrow('First', 0),
    arrow('Prev', page - 1),
    first > 0 ? slot('Ellipsis', {}) : nothing,
    // Keyed, so that the focus stays on the number that was chosen as the numbers slide.
    repeat(
      Array.from({ length: shown }, (_, at) => first + at),
      (at) => at,
      item,
    ),
    first + shown < count ? slot('Ellipsis', {}) : nothing,
    arrow('Next', page + 1),
    arrow('Last', count - 1),
  ];
  return slot('Container', { children }, options.containerProps);
}

/** The buttons of a `PaginationController`, whose host is an `RjElement` or else a Lit element outside any document. */
export function controlsFor(
  host: ReactiveControllerHost & Partial<RjElementInstance>,
  pager: Pager,
  total: number,
): unknown {
  const report = ({ code, message }: Problem): void => (host.report ?? console.error)(new RjError(code, message));
  const source = new Source({ report } as Compiler, undefined);
  const lit = new LitHost({ source, owner: { onDispose() {} } } as unknown as NodeContext);
  const plugins = host.globalDataContext?.plugins ?? mergeCollections(registered);
  if (host.renderRoot) useStyles(RULES, host.renderRoot);
  return renderControls(pager, total, {
    source,
    spread: (attributes) => lit.spread(attributes ?? {}),
    plugin: (name) => plugins.pagination?.[name],
    changed: () => host.requestUpdate(),
  });
}
