// Constructed style sheets that keep their text as it was given, for the markup's `style` tags.
import { escapeText } from './escape.ts';

export class Sheet {
  readonly media = { mediaText: '' };
  text = '';

  replaceSync(text: string): void {
    this.text = text;
  }
}

/** Rules for the markup alone. See `nesting.ts` for the tags that it adds. */
const OWN_RULES = `
  [data-rj-added]:not(object) { display: contents !important }
  reactive-json-root:has(> [data-rj-rendered]) > [slot=loading] { display: none }`;

/** Each of the others is a document's, and gets a tag of its own: it may not close its brackets. */
const isLibrary = ({ text }: Sheet): boolean => text.startsWith('@layer reactive-json {');

/** No text can end the tag. A backslash before a slash changes nothing to CSS. */
const styleTag = (attributes: string, css: string): string =>
  `<style${attributes}>${css.replaceAll('</', '<\\/')}</style>`;

/** A constructed sheet ignores `@import`. A `style` does once it has had another rule. */
const NO_IMPORTS = '@media not all{}';

/** The first tag, which has the library's rules, gets `mark` as its attribute. */
export function styleTags(mark: string): string {
  const sheets = document.adoptedStyleSheets as unknown as Sheet[];
  const own = [OWN_RULES, ...sheets.filter(isLibrary).map(({ text }) => text)].join('\n').replace(/\n\s+/g, '\n');
  const written = sheets
    .filter((sheet) => !isLibrary(sheet))
    .map(({ media: { mediaText }, text }) =>
      styleTag(mediaText && ` media="${escapeText(mediaText)}"`, NO_IMPORTS + text),
    );
  return [styleTag(` ${mark}`, own), ...written].join('');
}
