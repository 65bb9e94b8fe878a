// The layout of a SchemaFields that both themes share.

export const GROUP = 'rj-schema-fields fieldset';

/** The fields of an object that is an item. Its row is their frame. */
export const ITEM_GROUP = 'rj-schema-fields .rj-repeater-content > fieldset';

const ROW = 'rj-schema-fields .rj-repeater-row';
const HOLDS_GROUP = ':has(> .rj-repeater-content > fieldset)';

/** A row of one field, or of a key and a value, takes one line where there is room. `gap` is that under a field. */
export const schemaRows = (gap: string): string => `
  ${ROW}& { display: flex; gap: 0 ${gap} }
  ${ROW} > .rj-repeater-buttons& { margin: 0 0 calc(${gap} + .2rem) }
  ${ROW}${HOLDS_GROUP} > *& { flex-basis: 100% }
  .rj-schema-map > * > :not(${HOLDS_GROUP}) > .rj-repeater-content& {
    display: grid; grid-template-columns: repeat(auto-fit, minmax(min(9rem, 100%), 1fr)); column-gap: ${gap} }`;
