import { isRecord } from '../../src/base/index.ts';
import { isDynamic } from '../../src/values/index.ts';
import type { ElementDefinition } from '../../src/view/index.ts';
import { inputProps } from './input.ts';

const { inputType, storageFormat, ...props } = inputProps;
const dated = { ...props, storageFormat: { ...storageFormat, oneOf: ['date', 'datetime', 'instant'] } };
const numeric = { ...props, storageFormat: { ...storageFormat, oneOf: ['number'] } };

/** An `Input` of one type. It is compiled as whichever `Input` is registered, so a plugin's reaches it. */
function wrapper(
  type: string,
  about: Pick<ElementDefinition, 'description'> & Partial<ElementDefinition>,
): ElementDefinition {
  return {
    props,
    ...about,
    becomes(node) {
      const chosen = (type === 'text' && node.get('inputType')) || type;
      const written = node.get('inputAttributes') ?? {};
      const isMap = isRecord(written) && !isDynamic(written);
      return { type: 'Input', inputType: chosen, inputAttributes: isMap ? { ...written, type: chosen } : written };
    },
  };
}

export const inputWrappers = {
  TextField: wrapper('text', {
    description: 'A line of text. `inputType` may make it another kind of input.',
    props: { ...props, inputType, storageFormat },
  }),
  EmailField: wrapper('email', { description: 'An email address.' }),
  PasswordField: wrapper('password', { description: 'A password, masked as it is typed.' }),
  UrlField: wrapper('url', { description: 'A URL.' }),
  SearchField: wrapper('search', { description: 'A search box.' }),
  TelField: wrapper('tel', { description: 'A telephone number.' }),
  NumberField: wrapper('number', {
    description: 'A number, stored as text by default.',
    props: numeric,
  }),
  RangeField: wrapper('range', {
    description: 'A slider. Its number is stored as text by default.',
    props: numeric,
  }),
  DateField: wrapper('date', {
    description: 'A date, stored as `YYYY-MM-DD` unless `storageFormat` says otherwise.',
    props: dated,
  }),
  TimeField: wrapper('time', {
    description: 'A time of day, stored as `HH:MM` by default.',
    props: { ...props, storageFormat: { ...storageFormat, oneOf: ['time'] } },
  }),
  DateTimeField: wrapper('datetime-local', {
    description: "A date and a time. One with a zone is shown in the visitor's, and stored in UTC.",
    props: dated,
  }),
  MonthField: wrapper('month', { description: 'A month, stored as `YYYY-MM`.' }),
  WeekField: wrapper('week', { description: 'A week, stored as `YYYY-Www`.' }),
  ColorField: wrapper('color', { description: 'A colour, stored as `#rrggbb`.' }),
  FileField: wrapper('file', {
    description: 'A file chooser. It stores the file, or a list of them when the input is `multiple`.',
  }),
  HiddenField: wrapper('hidden', {
    description: 'A hidden input, which carries a value of the data into a native form.',
  }),
};
