export const rootOf = (theme: string): string => `reactive-json-root[theme=${theme}]`;

/**
 * Nests rules so that `&` stands for any element of a root with this theme, but none of another root inside it. The id
 * matches nothing: it lifts them over the library's plain rules. All are in one layer, so the page's still win.
 */
export const within = (theme: string, rules: string): string => `
  :where(${rootOf(theme)} *):not(#rj-none, ${rootOf(theme)} reactive-json-root:not([theme=${theme}]) *) {${rules}}`;

export const SIMPLE_FIELD = ':is(rj-input, rj-select-field, rj-text-area-field)';
export const FIELD = ':is(rj-input, rj-select-field, rj-text-area-field, rj-check-box-field, rj-autocomplete-field)';

/** A field's wrapper. A field that has none holds its notes itself. */
export const WRAPPER = `${FIELD} > div:not(.rj-field-error, .rj-field-help)`;

/** What holds one checkbox or radio button, and its label. */
export const OPTION = ':is(rj-check-box-field, rj-check-box-field > div) > div:not(.rj-field-help) > div:has(> input)';
