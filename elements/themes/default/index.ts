import { rootOf, within } from '../selectors.ts';
import { BUTTONS } from './buttons.ts';
import { CONTENT } from './content.ts';
import { FIELDS } from './fields.ts';
import { FORMS } from './forms.ts';
import { SCHEMA } from './schema.ts';
import { TABLES } from './tables.ts';
import { BACKGROUND, FONT, RADIUS, SPACE, TEXT } from './tokens.ts';
import { WIDGETS } from './widgets.ts';

const ROOT = rootOf('default');

/** The root paints its own background, because the page around it may have no dark scheme. */
export const DEFAULT_RULES = `
  ${ROOT} {
    padding: ${SPACE}; border-radius: ${RADIUS}; color: ${TEXT}; background: ${BACKGROUND}; font-family: ${FONT};
    line-height: 1.5; overflow-wrap: break-word }
  @media (prefers-color-scheme: dark) { ${ROOT} { color-scheme: dark } }
  ${within('default', CONTENT + BUTTONS + FIELDS + FORMS + SCHEMA + TABLES + WIDGETS)}`;
