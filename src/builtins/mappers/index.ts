export { simpleMapping } from './simple-mapping.ts';
