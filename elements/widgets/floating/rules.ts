const TOOLTIP = '.rj-floating.tooltip';
const POPOVER = '.rj-floating.popover';

/**
 * Bootstrap's rules beat these, which are in a layer, and so a page that has it gets its look. The arrow is ours on
 * any page: a turned square in the colours of its panel.
 */
export const RULES = `
  .rj-floating { position: fixed; inset: auto; margin: 0; padding: 0; width: max-content; overflow: visible }
  .rj-floating > .rj-arrow {
    position: absolute; box-sizing: border-box; width: 10px; height: 10px; background: var(--rj-arrow);
    clip-path: polygon(0 100%, 100% 0, 100% 100%)
  }
  .rj-floating[data-placement^=top] > .rj-arrow { bottom: -5px; rotate: 45deg }
  .rj-floating[data-placement^=bottom] > .rj-arrow { top: -5px; rotate: 225deg }
  .rj-floating[data-placement^=left] > .rj-arrow { right: -5px; rotate: -45deg }
  .rj-floating[data-placement^=right] > .rj-arrow { left: -5px; rotate: 135deg }
  .rj-floating > * > p:first-child, .rj-floating > * > rj-markdown:first-child p:first-child { margin-top: 0 }
  .rj-floating > * > p:last-child, .rj-floating > * > rj-markdown:last-child p:last-child { margin-bottom: 0 !important }

  ${TOOLTIP} {
    --rj-arrow: var(--bs-tooltip-bg, CanvasText); border: 0; background: none; font-size: .875rem;
    overflow-wrap: break-word
  }
  ${TOOLTIP} > .tooltip-inner {
    max-width: 14rem; padding: .3rem .6rem; border-radius: .35rem; color: Canvas; background-color: CanvasText
  }
  ${TOOLTIP} > .rj-arrow { clip-path: none; z-index: -1 }

  ${POPOVER} {
    --rj-arrow: var(--bs-popover-bg, Canvas);
    --rj-line: 1px solid var(--bs-popover-border-color, color-mix(in srgb, CanvasText 30%, Canvas));
    max-width: min(18rem, 100vw - 2rem); border: var(--rj-line); border-radius: .5rem; font-size: .875rem;
    color: CanvasText; background-color: Canvas; box-shadow: 0 .25rem .75rem rgb(0 0 0 / 15%); overflow-wrap: break-word
  }
  ${POPOVER} > .rj-arrow { border-right: var(--rj-line); border-bottom: var(--rj-line); margin: -.5px }
  ${POPOVER}[data-placement^=bottom]:has(> .popover-header) { --rj-arrow: var(--bs-popover-header-bg, Canvas) }
  ${POPOVER} > .popover-header { padding: .5rem .75rem; border-bottom: var(--rj-line); font-size: 1rem; font-weight: 600 }
  ${POPOVER} > .popover-body { padding: .75rem; max-height: 70vh; overflow-y: auto }`;
