const line = (strength: number): string => `1px solid color-mix(in srgb, currentColor ${strength}%, transparent)`;

/** The sign of the order is drawn, so that it is no part of the button's text or name. */
export const TABLE_RULES = `
  rj-data-table > table { width: 100%; border-collapse: collapse }
  rj-data-table > table > caption { padding: .5em .75em; font-weight: bold; text-align: start }
  rj-data-table > table > * > tr > * { padding: .5em .75em; text-align: start; border-bottom: ${line(15)} }
  rj-data-table > table > thead > tr > * { border-bottom: ${line(45)} }
  .rj-table-select { width: 1em }
  .rj-table-sort {
    display: inline-flex; align-items: center; gap: .4em; min-height: 24px; padding: 0;
    font: inherit; color: inherit; text-align: inherit; background: none; border: 0; cursor: pointer }
  .rj-table-sort::after {
    content: ''; flex: none; width: .6em; height: .85em; opacity: .35; background: currentColor; forced-color-adjust: none;
    clip-path: polygon(50% 0, 100% 40%, 0 40%, 50% 0, 50% 100%, 0 60%, 100% 60%, 50% 100%) }
  [aria-sort=ascending] > .rj-table-sort::after { opacity: 1; clip-path: polygon(50% 20%, 100% 75%, 0 75%) }
  [aria-sort=descending] > .rj-table-sort::after { opacity: 1; clip-path: polygon(0 25%, 100% 25%, 50% 80%) }
  .rj-table-empty { padding: 1em .75em; text-align: center }`;
