// The rules of this folder are for pages without Bootstrap. Where it is there, its rules beat ours, which are in a
// layer. So they set only what Bootstrap also sets on the same class: anything else would show through.

export const LINE = '1px solid color-mix(in srgb, currentColor 25%, transparent)';
export const TINT = 'color-mix(in srgb, currentColor 7%, transparent)';

/** For each of Bootstrap's variants, in the order of its own rules: a colour, and the text that is readable on it. */
const TONES = {
  primary: ['#1d5fd1', '#fff'],
  secondary: ['#5f6770', '#fff'],
  success: ['#17753f', '#fff'],
  info: ['#4cc3e6', '#000'],
  warning: ['#f2bd2c', '#000'],
  danger: ['#c52a35', '#fff'],
  light: ['#e6e8eb', '#000'],
  dark: ['#33383d', '#fff'],
};

/** Gives `--rj-tone` and `--rj-on-tone` to the element that `selector` names for each variant. */
export const toneRules = (selector: (variant: string) => string): string =>
  Object.entries(TONES)
    .map(([variant, [tone, text]]) => `${selector(variant)} { --rj-tone: ${tone}; --rj-on-tone: ${text} }`)
    .join('');

/** The tone as text: mixed with the text around it, it is readable in a light scheme and in a dark one. */
export const TONED_TEXT = 'color-mix(in srgb, var(--rj-tone, currentColor) 45%, currentColor)';

/** A diagonal line. Icons are backgrounds, as Bootstrap's are, so that its own replace them. */
export const stroke = (angle: number): string =>
  `linear-gradient(${angle}deg, transparent calc(50% - 1.2px), currentColor calc(50% - .6px) calc(50% + .6px), transparent calc(50% + 1.2px))`;

export const closeButtonRules = (selector: string): string => `
  ${selector} {
    box-sizing: content-box; width: 1em; height: 1em; padding: .5em; border: 0; color: inherit; opacity: .7;
    background: ${stroke(45)} center / 1em 1em no-repeat, ${stroke(-45)} center / 1em 1em no-repeat;
    flex: none; cursor: pointer; forced-color-adjust: none
  }
  ${selector}:hover { opacity: 1 }`;
