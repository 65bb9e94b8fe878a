export { Combobox } from './combobox.ts';
export { compileSearchUrl } from './search-url.ts';
