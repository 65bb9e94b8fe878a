export { SchemaFields } from './schema-fields.ts';
