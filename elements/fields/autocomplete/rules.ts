export const RULES = `
  .rj-autocomplete { position: relative; display: flex; flex-wrap: wrap; align-items: center; gap: .25rem }
  .rj-autocomplete[hidden] { display: none }
  .rj-autocomplete > label, .rj-autocomplete > .rj-field-error { flex-basis: 100%; margin: 0 }
  .rj-autocomplete__input { flex: 1 1 8em; min-width: 0; font: inherit }
  .rj-autocomplete__tag, .rj-autocomplete__selected {
    display: inline-flex; align-items: center; padding-inline-start: .5em; border-radius: .375rem;
    background: color-mix(in srgb, currentColor 10%, transparent) }
  .rj-autocomplete__tag-remove, .rj-autocomplete__clear {
    min-width: 1.5rem; min-height: 1.5rem; padding: 0; border: 0; background: none; color: inherit; font: inherit;
    cursor: pointer }
  .rj-autocomplete__loading { position: absolute; inset-inline-end: .5em }
  .rj-autocomplete__dropdown {
    position: absolute; z-index: 1000; top: 100%; inset-inline: 0; max-height: 16em; margin-top: .125rem;
    overflow-y: auto; border: 1px solid color-mix(in srgb, currentColor 25%, transparent); border-radius: .375rem;
    background: var(--bs-body-bg, Canvas); color: var(--bs-body-color, CanvasText);
    box-shadow: 0 .25rem .75rem #0003 }
  .rj-autocomplete__item { padding: .375em .75em; cursor: pointer }
  .rj-autocomplete__item.is-selected { font-weight: bold }
  .rj-autocomplete__item:is(:hover, .is-active) { background: color-mix(in srgb, currentColor 12%, transparent) }
  .rj-autocomplete__item.is-active { outline: 2px solid; outline-offset: -2px }`;
