export { DataSource } from './data-source.ts';
export { DataTable } from './data-table.ts';
export { UrlSync } from './url-sync.ts';
