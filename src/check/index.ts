// The command's checker, and the JSON Schema.
export { check, NO_VIEW, type Verdict } from './check.ts';
export { loadCollection } from './collections.ts';
export { schemaOf } from './schema.ts';
