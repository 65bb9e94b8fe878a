import { lazyExports } from '../../src/lazy.ts';

export const content = {
  ...lazyExports(() => import('./markdown.ts'), 'Markdown'),
  ...lazyExports(() => import('./page-controls.ts'), 'PageControls'),
  ...lazyExports(() => import('./preformatted-markup.ts'), 'PreformattedMarkup'),
  ...lazyExports(() => import('./texts.ts'), 'Count', 'FormatNumeral', 'Join'),
};
