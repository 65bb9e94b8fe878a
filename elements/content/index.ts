export { Count } from './count.ts';
export { FormatNumeral } from './format-numeral.ts';
export { Join } from './join.ts';
export { PageControls } from './page-controls.ts';
