import { attributes, location, value, view } from '../../src/plugins/props.ts';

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
  forceWrapper: value('Whether a `div` holds the label and the control. By default, only when there is a label.', {
    type: 'boolean',
  }),
};

export const placeholder = value('A hint shown while the control is empty.', { type: 'string' });
