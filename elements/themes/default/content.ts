import { ACCENT, DIVIDER, LARGE_RADIUS, LINE, MUTED, SPACE, SURFACE } from './tokens.ts';

export const CONTENT = `
  [hidden]:not([hidden=until-found])& { display: none !important }
  &:focus-visible { outline: 2px solid ${ACCENT}; outline-offset: 2px }
  :is(dialog, h2[tabindex='-1'])&:focus-visible { outline: 0 }
  :is(h1, h2, h3, h4)& { margin-block: 1.25em .5em; font-weight: 650; line-height: 1.25; letter-spacing: -.01em }
  :is(h1, h2, h3, h4):nth-child(1 of :not(script, style, [slot=loading]))& { margin-top: 0 }
  :is(h1, h2, h3, h4) + p& { margin-top: 0 }
  h2.accordion-header& { margin: 0 }
  a[href]:not(.btn)& { color: ${ACCENT}; text-underline-offset: .15em }
  hr& { margin-block: ${SPACE}; border: 0; border-top: ${LINE} }
  :not(pre) > code& { padding: .1em .35em; border-radius: .25em; background: ${SURFACE} }
  pre& { overflow-x: auto }
  blockquote& { margin-inline: 0; padding-inline-start: 1em; border-inline-start: 3px solid ${DIVIDER}; color: ${MUTED} }
  fieldset& { min-width: 0; margin: 0 0 ${SPACE}; padding: ${SPACE}; border: ${LINE}; border-radius: ${LARGE_RADIUS} }
  legend& { padding-inline: .4em; font-weight: 600 }
  summary& { cursor: pointer }
  :is(input, progress)& { accent-color: ${ACCENT} }`;
