import { ACCENT, BACKGROUND, BORDER, DANGER, ON_ACCENT, RADIUS, TEXT, tint } from './tokens.ts';

/** Buttons that are a part of a widget, and look it. */
const PARTS = `.btn, .btn-close, .nav-link, .accordion-button, .rj-table-sort, [class^=rj-autocomplete__], [class*=collapse_button]`;
const PLAIN = `:where(button:not(${PARTS}), input:is([type=button], [type=submit], [type=reset]))`;
const SENDS = `:where(${PLAIN}:is([type=submit], form button:not([type]), .rj-steps-next))`;

export const BUTTONS = `
  :where(${PLAIN}, .btn)& {
    box-sizing: border-box; min-height: 2.5em; padding: .4em 1em; border-radius: ${RADIUS}; font-family: inherit;
    font-weight: 550; line-height: 1.5; vertical-align: middle; cursor: pointer }
  :where(${PLAIN}, .btn-secondary)& {
    border: 1px solid ${tint(BORDER, 65)}; font-size: 1em; color: ${TEXT}; background: ${BACKGROUND};
    box-shadow: 0 1px 2px #0000000f }
  :where(${PLAIN}, .btn-secondary)&:where(:hover:not(:disabled), .active) {
    background: color-mix(in srgb, ${TEXT} 7%, ${BACKGROUND}) }
  :where(${SENDS}, .btn-primary)& { border-color: transparent; color: ${ON_ACCENT}; background: ${ACCENT} }
  :where(${SENDS}, .btn-primary)&:where(:hover:not(:disabled), .active) {
    background: color-mix(in srgb, ${ACCENT} 82%, ${TEXT}) }
  ${PLAIN}:disabled& { opacity: .5; box-shadow: none; cursor: not-allowed }
  .btn-outline-primary& { --rj-tone: ${ACCENT}; --rj-on-tone: ${ON_ACCENT} }
  .btn-link& { color: ${ACCENT} }
  :is(.btn-sm, .rj-repeater-buttons > button)& {
    min-height: 2.25em; padding: .25em min(.75em, 2vw); font-size: .875em }
  .rj-repeater-remove& { color: ${DANGER} }
  @media (prefers-reduced-motion: no-preference) {
    :is(${PLAIN}, .btn)& { transition: background-color .12s }
  }`;
