import { isContainer } from '../../src/base/index.ts';
import { constant, isDynamic } from '../../src/values/index.ts';
import {
  attributes,
  compilerOf,
  compileText,
  conditional,
  kind,
  list,
  location,
  value,
  view,
  type Prop,
  type View,
} from '../../src/view/index.ts';

const LABEL = ['label'];

const errors = list(
  'Conditions under which the value is wrong. The first that holds keeps the form from being sent, and shows its message.',
  conditional('A condition, and what to say while it holds.', {
    message: value('Tells the user what to change.', { required: true }),
  }),
);

/** Most labels are text, which a field shows at less cost than a view. */
const label = kind<View | string | undefined>('view', (source, position) => {
  if (source.value == null || source.value === '') return constant(undefined);
  const isView = isContainer(source.value) && !isDynamic(source.value);
  return isView ? constant(compilerOf(source).view(source, position)) : compileText(source, LABEL);
});

/** What says where an element finds its value. */
export const dataProps = {
  dataLocation: location('Where the value is. Without it, `~.` and the key of this node in its parent.'),
  defaultFieldValue: value(
    'Shown while the data is null or missing. Without `dataLocation`, it is also put in the data.',
  ),
};

/** What every field takes. */
export const fieldProps = {
  ...dataProps,
  label: label('The content of the label.'),
  help: view('Shown under the control.'),
  attributes: attributes('Attributes of the wrapper, or of the control when there is no wrapper.'),
  inputAttributes: attributes('Attributes of the control.'),
  labelAttributes: attributes('Attributes of the label.'),
  errors: {
    ...errors,
    compile: (source, position) => (source.value == null ? constant(undefined) : errors.compile(source, position)),
  } as Prop<ReturnType<ReturnType<typeof errors.compile>> | undefined>,
};

/** What a field takes whose wrapper is optional. */
export const wrappedProps = {
  ...fieldProps,
  forceWrapper: value('Whether a `div` holds the label and the control. By default, only when there is a label.', {
    type: 'boolean',
  }),
};

export const placeholder = value('A hint shown while the control is empty.', { type: 'string' });
