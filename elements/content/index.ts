import { lazy } from '../../src/lazy.ts';
import { Count } from './count.ts';
import { FormatNumeral } from './format-numeral.ts';
import { Join } from './join.ts';

export const content = {
  Count,
  FormatNumeral,
  Join,
  Markdown: lazy(() => import('./markdown.ts').then((m) => m.Markdown)),
  PageControls: lazy(() => import('./page-controls.ts').then((m) => m.PageControls)),
  PreformattedMarkup: lazy(() => import('./preformatted-markup.ts').then((m) => m.PreformattedMarkup)),
};
