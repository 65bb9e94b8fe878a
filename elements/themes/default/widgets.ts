import {
  ACCENT,
  BACKGROUND,
  DANGER,
  DIVIDER,
  LARGE_RADIUS,
  LINE,
  MUTED,
  ON_ACCENT,
  RADIUS,
  SHADOW,
  SPACE,
  SURFACE,
  TEXT,
} from './tokens.ts';

const TAB = 'rj-tabs > .nav > * > .nav-link';

export const WIDGETS = `
  :is(.alert-primary, .text-bg-primary, .badge.bg-primary)& { --rj-tone: ${ACCENT}; --rj-on-tone: ${ON_ACCENT} }
  .alert-danger& { --rj-tone: ${DANGER} }
  rj-bs-alert > .alert& { border-radius: ${RADIUS} }
  rj-bs-alert > .alert-dismissible& { padding-inline: 1rem 3rem }
  rj-bs-alert > .alert > .btn-close& { inset-block-start: .7rem; inset-inline: auto .6rem }
  .btn-close& { border-radius: ${RADIUS}; font-size: .8rem }

  rj-tabs > .nav& { margin-bottom: ${SPACE}; border-color: ${DIVIDER} }
  ${TAB}& { margin-bottom: -1px; font-weight: 550; background: none }
  ${TAB}:enabled& { color: ${MUTED} }
  ${TAB}:enabled:hover& { border-color: ${DIVIDER}; color: ${TEXT} }
  ${TAB}:enabled.active& { border-color: ${ACCENT}; color: ${ACCENT} }
  ${TAB}&:focus-visible { border-radius: ${RADIUS} ${RADIUS} 0 0; outline-offset: -2px }
  @media (forced-colors: active) {
    ${TAB}& { margin-bottom: 0 }
    ${TAB}:not(.active)& { border-color: Canvas }
    .btn-close& { color: CanvasText }
  }

  .accordion& { margin-bottom: ${SPACE} }
  .accordion-item& { border-color: ${DIVIDER} }
  .accordion-button& { font-weight: 550 }
  .accordion-button:not(.collapsed)& { background-color: ${SURFACE} }

  dialog.modal&::backdrop { backdrop-filter: blur(2px) }
  dialog.rj-no-backdrop.modal&::backdrop { backdrop-filter: none }
  :is(.modal-content, .rj-floating.popover, dialog:not(.modal))& {
    --rj-arrow: ${BACKGROUND}; border: ${LINE}; color: ${TEXT}; background: ${BACKGROUND}; box-shadow: ${SHADOW} }
  :is(:not(.modal-fullscreen) > .modal-content, dialog:not(.modal))& { border-radius: ${LARGE_RADIUS} }
  .modal-header& { padding: 1rem 1.25rem 0; border: 0 }
  .modal-body& { padding: 1rem 1.25rem }
  .modal-footer& { padding: .75rem 1rem; border-color: ${DIVIDER} }

  .toast& { border-radius: ${RADIUS}; box-shadow: 0 .25rem .75rem #0003 }
  .toast:not([class*=text-bg-])& { border: ${LINE}; color: ${TEXT}; background: ${SURFACE} }
  .toast > .btn-close&:focus-visible { outline-color: currentColor }`;
