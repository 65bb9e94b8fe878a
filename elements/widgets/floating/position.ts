import { arrow, autoUpdate, computePosition, flip, offset, shift, type Placement } from '@floating-ui/dom';
import type { Cleanup } from '../../../src/store/index.ts';

export const PLACEMENTS = ['top', 'bottom', 'left', 'right', 'auto'].flatMap((side) => [
  side,
  `${side}-start`,
  `${side}-end`,
]);

const GAP = 8;

/** An element with `display: contents` has no box, so what it holds is measured. */
function boxOf(element: Element): DOMRect {
  if (element.getClientRects().length > 0) return element.getBoundingClientRect();
  const range = new Range();
  range.selectNodeContents(element);
  return range.getBoundingClientRect();
}

/** Keeps a panel, and the arrow that is its first child, beside an element. Tells when that element no longer shows. */
export function keepBeside(panel: HTMLElement, element: Element, placement: string, onGone: () => void): Cleanup {
  const tip = panel.firstElementChild as HTMLElement;
  const reference = { getBoundingClientRect: () => boxOf(element), contextElement: element };
  const pixels = (length?: number): string => (length === undefined ? '' : `${length}px`);
  const update = async (): Promise<void> => {
    const { width, height } = boxOf(element);
    if (width + height === 0) return onGone();
    const result = await computePosition(reference, panel, {
      strategy: 'fixed',
      // A side that has no room is given up anyway, which is all that `auto` asks for.
      placement: placement.replace('auto', 'top') as Placement,
      middleware: [
        offset(GAP),
        flip({ crossAxis: 'alignment', fallbackAxisSideDirection: 'start' }),
        shift({ padding: 4 }),
        arrow({ element: tip, padding: GAP }),
      ],
    });
    const { x, y } = result.middlewareData.arrow ?? {};
    panel.dataset.placement = result.placement;
    Object.assign(panel.style, { left: pixels(result.x), top: pixels(result.y) });
    Object.assign(tip.style, { left: pixels(x), top: pixels(y) });
  };
  return autoUpdate(reference, panel, () => void update());
}
