import { FIELD, OPTION, WRAPPER } from '../selectors.ts';
import {
  ACCENT,
  BACKGROUND,
  BORDER,
  DANGER,
  LINE,
  MUTED,
  RADIUS,
  SHADOW,
  SPACE,
  SURFACE,
  TEXT,
  tint,
} from './tokens.ts';

const NOT_BOXES = ['checkbox', 'radio', 'range', 'button', 'submit', 'reset', 'image'].map((type) => `[type=${type}]`);
const BOX = `:where(input:not(${NOT_BOXES.join()}), select, textarea)`;
const MENU = 'select:not([multiple], [size])';

/** Half of a chevron. It is a gradient, because a strict policy blocks `data:` images. */
const stroke = (angle: number): string =>
  `linear-gradient(${angle}deg, transparent calc(50% - 1.3px), ${MUTED} calc(50% - .6px) calc(50% + .6px), transparent calc(50% + 1.3px))`;

export const FIELDS = `
  ${WRAPPER}& { margin-bottom: ${SPACE} }
  :is(${FIELD}, ${WRAPPER}) > label& {
    display: block; margin-bottom: .375em; font-size: .9375em; font-weight: 550 }

  ${BOX}& {
    box-sizing: border-box; max-width: 100%; min-height: 2.5em; padding: .4em .75em; border: 1px solid ${BORDER};
    border-radius: ${RADIUS}; font: inherit; color: ${TEXT}; background-color: ${BACKGROUND} }
  ${WRAPPER} > ${BOX}:not([type=color], .rj-autocomplete__input)& { display: block; width: 100% }
  ${BOX}&::placeholder { color: ${MUTED}; opacity: 1 }
  ${BOX}&:where(:hover:enabled) { border-color: ${MUTED} }
  ${BOX}&:focus-visible { border-color: ${ACCENT}; outline-offset: -1px; box-shadow: 0 0 0 4px ${tint(ACCENT, 20)} }
  ${BOX}:is(:disabled, [readonly])& { background-color: ${SURFACE} }
  ${BOX}:disabled& { border-color: ${tint(BORDER, 45)}; color: ${MUTED}; cursor: not-allowed }
  ${BOX}[aria-invalid=true]& { border-color: ${DANGER} }
  ${BOX}[aria-invalid=true]&:focus-visible {
    border-color: ${DANGER}; outline-color: ${DANGER}; box-shadow: 0 0 0 4px ${tint(DANGER, 20)} }
  textarea& { resize: vertical }
  @media (forced-colors: none) {
    ${MENU}& {
      appearance: none; padding-inline-end: 2.25em; background-image: ${stroke(45)}, ${stroke(-45)};
      background-position: right 1.2em center, right .85em center; background-size: .35em .35em;
      background-repeat: no-repeat }
    ${MENU}:dir(rtl)& { background-position: left .85em center, left 1.2em center }
  }
  input[type=color]& { width: 4em; height: 2.5em; padding: .25em; cursor: pointer }
  ${WRAPPER} > input[type=range]& { width: 100%; height: 1.5em; margin: 0 }
  input[type=file]& { padding: .25em }
  input&::file-selector-button {
    margin-inline-end: .75em; padding: .15em .75em; border: ${LINE}; border-radius: calc(${RADIUS} * .6); font: inherit;
    color: inherit; background: ${SURFACE}; cursor: pointer }

  input:is([type=checkbox], [type=radio])& {
    flex: none; width: 1.125em; height: 1.125em; font: inherit; vertical-align: middle }
  ${OPTION}& { display: flex; padding-block: .15em }
  ${OPTION} > input& { margin: .1875em 0 }
  ${OPTION} > label& { margin-inline: .5rem 0 !important }
  ${OPTION} > :disabled + label& { color: ${MUTED} }

  .rj-field-help& { color: ${MUTED} }
  .rj-field-error& { font-weight: 500; color: ${DANGER} }

  .rj-autocomplete& { gap: .375em }
  .rj-autocomplete > label[for]& { margin: 0 }
  :is(.rj-autocomplete__tag, .rj-autocomplete__selected)& {
    box-sizing: border-box; min-height: 2.5em; padding-inline: .75em .375em; border: 1px solid transparent;
    border-radius: ${RADIUS}; background: ${tint(ACCENT, 14)} }
  .rj-autocomplete__dropdown& {
    padding: .25em; border: ${LINE}; border-radius: ${RADIUS}; color: ${TEXT}; background: ${BACKGROUND};
    box-shadow: ${SHADOW} }
  .rj-autocomplete__item& { border-radius: calc(${RADIUS} * .6); outline-color: ${ACCENT} }
  .rj-autocomplete__item:is(:hover, .is-active)& { background: ${tint(ACCENT, 14)} }`;
