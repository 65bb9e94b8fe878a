import { GROUP, ITEM_GROUP, schemaRows } from '../schema-rows.ts';
import { SPACE } from './tokens.ts';

/** The rows of a list or a map have frames already, and one more at each level would leave a phone no room. */
const UNFRAMED = `:is(${ITEM_GROUP}, ${GROUP}:has(> rj-repeater))`;

export const SCHEMA = `
  ${GROUP}& { padding-block: calc(${SPACE} / 2) 0 }
  ${UNFRAMED}& { margin: 0; padding: 0; border: 0 }
  ${UNFRAMED} > legend& { margin-bottom: .375em; padding: 0 }
  ${GROUP} > rj-repeater > .rj-repeater& { margin-top: 0 }
  ${GROUP} > button& { margin-bottom: ${SPACE} }
  rj-schema-fields .rj-repeater-row& { padding: calc(${SPACE} * .75) min(${SPACE}, 3vw) 0 }
  ${schemaRows(SPACE)}`;
