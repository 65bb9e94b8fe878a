import { lazyExports } from '../../src/lazy.ts';
import { AutocompleteField } from './autocomplete-field.ts';
import { CheckBoxField } from './check-box-field.ts';
import { inputWrappers } from './input-wrappers.ts';
import { Input } from './input.ts';
import { SelectField } from './select-field.ts';
import { TextAreaField } from './text-area-field.ts';

export const fields = {
  Input,
  ...inputWrappers,
  TextAreaField,
  SelectField,
  CheckBoxField,
  AutocompleteField,
  ...lazyExports(() => import('./label-from-value.ts'), 'LabelFromValue'),
};
