import { ACCENT, LINE, MUTED, ON_ACCENT, SPACE, SURFACE, TEXT, tint } from './tokens.ts';

const PAGE = '.rj-pagination > button';

export const TABLES = `
  rj-data-table& { display: block; margin-bottom: ${SPACE}; overflow-x: auto }
  table& { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
  caption& { padding: .5em 0; font-weight: 600; text-align: start }
  :is(th, td)& { padding: .6em min(.75em, 2vw); border-bottom: ${LINE}; text-align: start }
  thead > tr > & { font-weight: 600; color: ${MUTED}; background: ${SURFACE} }
  th:is([aria-sort=ascending], [aria-sort=descending])& { color: ${TEXT} }
  rj-data-table > table > tbody > tr:hover& { background: ${tint(TEXT, 3)} }
  rj-data-table > table > tbody > tr:has(> .rj-table-select > :checked)& { background: ${tint(ACCENT, 10)} }
  .rj-table-select > input& { display: block; margin: 0 }
  .rj-table-empty& { padding-block: 2em; border-bottom: ${LINE}; color: ${MUTED} }

  .rj-pagination& { margin-block: .5rem 0; padding: 4px }
  ${PAGE}& {
    min-width: 2.5em; padding: .25em .7em; border-color: transparent; font-size: .875em; box-shadow: none }
  ${PAGE}[aria-current]& { color: ${ON_ACCENT}; background: ${ACCENT} }
  @media (forced-colors: active) {
    ${PAGE}[aria-current]& { border: 3px solid Highlight }
    .rj-table-sort&::after { background: CanvasText }
  }`;
