import { lazy } from '../../src/lazy.ts';
import { attributes, conditional, list, location, value, view, type Prop } from '../../src/plugins/props.ts';
import { constant } from '../../src/values/value.ts';

export const validation = lazy(() => import('./validation/validation.ts'), /"errors":/);

const errors = list(
  'Conditions under which the value is wrong. The first that holds keeps the form from being sent, and shows its message.',
  conditional('A condition, and what to say while it holds.', {
    message: value('Tells the user what to change.', { required: true }),
  }),
);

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
  label: view('The content of the label.'),
  attributes: attributes('Attributes of the wrapper, or of the control when there is no wrapper.'),
  inputAttributes: attributes('Attributes of the control.'),
  labelAttributes: attributes('Attributes of the label.'),
  errors: {
    ...errors,
    compile(source, position) {
      if (source.value == null) return constant(undefined);
      // The view waits for it, so there is no moment at which an invalid form could be sent.
      source.compiler.need(validation);
      return errors.compile(source, position);
    },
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
