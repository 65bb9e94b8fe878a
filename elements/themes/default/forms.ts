import {
  ACCENT,
  BORDER,
  DANGER,
  DIVIDER,
  LARGE_RADIUS,
  LINE,
  MUTED,
  ON_ACCENT,
  RADIUS,
  SPACE,
  SURFACE,
  TEXT,
  tint,
} from './tokens.ts';

const STEP = '.rj-steps-list > li';
const DONE = `${STEP}:has(~ [aria-current])`;
const CURRENT = `${STEP}[aria-current]`;

export const FORMS = `
  :is(.rj-form-error, .rj-alert)& {
    margin-block: ${SPACE}; padding: .75em 1em; border: 1px solid ${tint(DANGER, 40)}; border-radius: ${RADIUS};
    color: ${DANGER}; background: ${tint(DANGER, 8)} }

  :is(form, .rj-steps, .rj-repeater)& { margin-bottom: ${SPACE} }
  .rj-steps-list& {
    display: flex; flex-wrap: wrap; gap: .5em; margin: 0 0 calc(${SPACE} * 1.25); padding: 0; list-style: none;
    counter-reset: rj-step }
  ${STEP}& {
    flex: 1 1 3em; padding-block-end: .6em; padding-inline-start: 2.1875em; border-bottom: 3px solid ${DIVIDER};
    font-size: .9375em; color: ${MUTED}; counter-increment: rj-step }
  ${STEP}&::before {
    content: counter(rj-step); display: inline-grid; place-content: center; box-sizing: border-box; width: 1.9em;
    height: 1.9em; margin-inline: -2.5em .6em; border: 1px solid ${BORDER}; border-radius: 50%; font-size: .875em;
    font-weight: 600 }
  :is(${DONE}, ${CURRENT})& { border-color: ${ACCENT}; color: ${TEXT} }
  ${DONE}&::before { border-color: transparent; color: ${ACCENT}; background: ${tint(ACCENT, 14)} }
  ${CURRENT}& { font-weight: 600 }
  ${CURRENT}&::before { border-color: transparent; color: ${ON_ACCENT}; background: ${ACCENT} }
  @media (forced-colors: active) { ${CURRENT}& { border-color: Highlight } }
  .rj-step > h2& { font-size: 1.25em }
  :is(.rj-steps-buttons, .rj-repeater-buttons)& { display: flex; flex-wrap: wrap; gap: .5rem; margin-top: ${SPACE} }
  :is(.rj-steps-next, .rj-steps-submit, .rj-repeater-remove)& { margin-inline-start: auto }

  .rj-repeater-row& {
    display: block; margin-bottom: calc(${SPACE} * .75); padding: ${SPACE}; border: ${LINE}; border-radius: ${LARGE_RADIUS};
    background: ${SURFACE} }`;
