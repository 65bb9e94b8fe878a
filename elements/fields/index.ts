export { AutocompleteField } from './autocomplete-field.ts';
export { CheckBoxField } from './check-box-field.ts';
export { Input } from './input.ts';
export { LabelFromValue } from './label-from-value.ts';
export { SelectField } from './select-field.ts';
export { TextAreaField } from './text-area-field.ts';
