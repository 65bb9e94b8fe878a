import type { ClassTable } from './class-keeper.ts';
import { GROUP, ITEM_GROUP, schemaRows } from './schema-rows.ts';
import { FIELD, OPTION, SIMPLE_FIELD, within, WRAPPER } from './selectors.ts';

const partOf = (field: string, part: string): string => `${field} > ${part}, ${field} > div > ${part}`;

const TICKED = '[type=checkbox], [type=radio]';
const PRESSED = '[type=button], [type=submit], [type=reset]';
/** Bootstrap has other classes for these, or none. */
const NOT_TEXT = `${TICKED}, ${PRESSED}, [type=range], [type=hidden], [type=image], .form-control-plaintext`;
const PAGE = '.rj-pagination > button';

export const BOOTSTRAP_CLASSES: ClassTable = {
  [partOf(FIELD, 'label')]: 'form-label',
  [partOf(SIMPLE_FIELD, `:is(textarea, input:not(${NOT_TEXT}))`)]: 'form-control',
  [partOf('rj-select-field', 'select')]: 'form-select',
  [partOf('rj-input', '[type=color]')]: 'form-control-color',
  [partOf('rj-input', '[type=range]')]: 'form-range',
  [partOf('rj-input', `:is(${TICKED})`)]: 'form-check-input',
  [partOf('rj-input', `input:is(${PRESSED})`)]: 'btn btn-secondary',
  [`${OPTION}:not(:has(> .btn-check))`]: 'form-check',
  [`${OPTION} > input:not(.btn-check)`]: 'form-check-input',
  [`${OPTION} > input:not(.btn-check) + label`]: 'form-check-label',
  '.rj-autocomplete__input': 'form-control',
  [`${FIELD} [aria-invalid=true]`]: 'is-invalid',
  // Bootstrap shows a message only beside its control, which that of a group is not.
  '.rj-field-error': 'invalid-feedback d-block',
  '.rj-field-help': 'form-text',
  '.rj-form-error, .rj-alert': 'alert alert-danger',
  '.rj-form-error > p': 'mb-0',

  'rj-data-table > table': 'table caption-top',
  '.rj-table-select > input': 'form-check-input',
  '.rj-table-empty': 'text-body-secondary',
  '.rj-pagination': 'pagination',
  [PAGE]: 'page-link rounded',
  [`${PAGE}[aria-current]`]: 'active',
  [`${PAGE}:disabled`]: 'disabled',

  '.rj-steps-list': 'list-group list-group-numbered list-group-horizontal-sm mb-3',
  '.rj-steps-list > li': 'list-group-item flex-fill',
  '.rj-steps-list > [aria-current]': 'active',
  '.rj-steps-buttons, .rj-repeater-buttons': 'd-flex flex-wrap gap-2',
  '.rj-steps-next, .rj-steps-submit': 'btn btn-primary',
  '.rj-steps-back, .rj-repeater-add': 'btn btn-outline-secondary',
  '.rj-repeater-row': 'border rounded p-3 mb-3',
  '.rj-repeater-up, .rj-repeater-down': 'btn btn-sm btn-outline-secondary',
  '.rj-repeater-remove': 'btn btn-sm btn-outline-danger',

  // Bootstrap's `fieldset` does not show where it ends, and its `legend` is as large at any depth.
  [`${GROUP}:not(${ITEM_GROUP})`]: 'border-start border-2 ps-3 mb-3',
  [`${GROUP} > legend`]: 'fs-6 fw-semibold',
  [`${GROUP} > button`]: 'mb-3',
  'rj-schema-fields .rj-repeater-row': 'pb-0',
};

/** Spacing is no class, because Bootstrap's `mb-3` would beat a document's own `mb-0`. */
export const BOOTSTRAP_RULES = within(
  'bootstrap',
  `:is(${WRAPPER}, .rj-repeater, .rj-steps, .rj-pagination)& { margin-bottom: 1rem }
  .rj-steps-list& { flex-wrap: nowrap; gap: 0 }
  .form-check > .form-check-label& { margin-left: 0 !important }
  ${schemaRows('1rem')}`,
);
