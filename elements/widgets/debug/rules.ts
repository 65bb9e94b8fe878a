const LINE = '1px solid color-mix(in srgb, CanvasText 30%, Canvas)';

/** Bootstrap's reset beats a layer, so what it would undo is marked important. */
export const RULES = `
  .rj-debug {
    box-sizing: border-box; border: ${LINE}; border-radius: .4rem; text-align: start;
    font: 400 .8125rem/1.45 system-ui, sans-serif;
    color: var(--bs-body-color, CanvasText); background: var(--bs-body-bg, Canvas)
  }
  .rj-debug > summary { padding: .4rem .6rem; font-weight: 600; cursor: pointer; overflow-wrap: anywhere }
  .rj-debug pre {
    margin: 0 !important; padding: .5rem .6rem; max-height: var(--rj-debug-height, 24rem); overflow: auto;
    border-top: ${LINE}; font-size: .75rem !important; white-space: pre-wrap; overflow-wrap: anywhere
  }
  .rj-debug code { color: inherit !important; font-size: .75rem !important }
  .rj-debug ul { margin: 0 !important; padding: 0 !important; list-style: none }
  .rj-debug li { padding: .3rem .6rem; border-top: ${LINE}; box-shadow: inset 3px 0 #d63d48 }
  .rj-debug-tools { display: flex; align-items: center; gap: .3rem; padding: 0 .6rem .4rem }
  .rj-debug-tools > [role=status] { flex: 1; text-align: end }
  .rj-debug-tools > button {
    padding: .1rem .6rem; border: ${LINE}; border-radius: .3rem !important; font: inherit; color: inherit;
    background: none; min-height: 24px; cursor: pointer
  }
  .rj-debug-tools > [aria-pressed=true] { background: color-mix(in srgb, currentColor 15%, transparent) }
  reactive-json-root > .rj-debug { margin-top: 1rem }
  rj-variables-debug > .rj-debug {
    position: fixed; z-index: 1090; inset-inline-end: .5rem; max-width: min(24rem, 100vw - 1rem);
    box-shadow: 0 .25rem .75rem rgb(0 0 0 / 20%)
  }
  rj-variables-debug > .rj-debug[open] { width: 24rem }`;
