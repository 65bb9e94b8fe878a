export { Markdown } from './markdown.ts';
export { PreformattedMarkup } from './preformatted-markup.ts';
