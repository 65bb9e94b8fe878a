// The ordinary view for a shape. No text of the schema is written into one: it reads them at `~.$field`, as it would data.
import { isRecord, type Fields } from '../../../src/base/index.ts';
import type { Shape } from './shape.ts';

/** What a view can read at `~.$field`. */
export interface FieldFacts {
  label: string;
  help?: string;
  helpId: string;
  required: boolean;
  readOnly: boolean;
  min?: number;
  max?: number;
  step?: 'any';
  options: unknown[];
  placeholder: string;
  newItem: unknown;
  folded: boolean;
  toggle: string;
}

export const FACTS = '$field';

const fact = (name: keyof FieldFacts): string => `~.${FACTS}.${name}`;

/** It is there for a branch that does not apply yet too, so that the field outlasts the change. */
const helpOf = ({ rules }: Shape): string | undefined =>
  rules.some(({ schema }) => schema.description) ? fact('help') : undefined;

const FORMATS = new Map<string | undefined, Fields>([
  ['email', { type: 'EmailField' }],
  ['uri', { type: 'UrlField' }],
  ['password', { type: 'PasswordField' }],
  ['date', { type: 'DateField' }],
  ['time', { type: 'TimeField', storageFormat: 'time' }],
  ['date-time', { type: 'DateTimeField', storageFormat: 'instant' }],
]);

/** Lays the properties that the author wrote over a view. */
function overlay(view: Fields, written: Fields): Fields {
  const merged = { ...view, ...written };
  for (const key of ['attributes', 'inputAttributes'])
    if (isRecord(view[key]) && isRecord(written[key])) merged[key] = { ...view[key], ...written[key] };
  return merged;
}

function controlOf(shape: Shape): Fields {
  const [required, readOnly] = [fact('required'), fact('readOnly')];
  switch (shape.kind) {
    case 'number': {
      const inputAttributes = { required, readOnly, min: fact('min'), max: fact('max'), step: fact('step') };
      return { type: 'NumberField', storageFormat: 'number', inputAttributes };
    }
    case 'choice': {
      const select = { type: 'SelectField', placeholder: fact('placeholder'), allowEmptyStringAsValue: true };
      return { ...select, options: fact('options'), inputAttributes: { required, disabled: readOnly } };
    }
    case 'choices':
      return {
        type: 'CheckBoxField',
        multiple: true,
        options: fact('options'),
        inputAttributes: { disabled: readOnly },
      };
    default: {
      const format = shape.get('formatName');
      // The browser would refuse the texts that the other types allow.
      const matching = shape.loose && (format === 'email' || format === 'uri') ? undefined : FORMATS.get(format);
      return { type: 'TextField', ...matching, inputAttributes: { required, readOnly } };
    }
  }
}

/** One field. It has no `dataLocation`, and so is bound to the own data of its scope, whatever that key is. */
export function fieldView(shape: Shape, written: Fields): Fields {
  const texts = { label: fact('label'), help: helpOf(shape) };
  if (shape.kind !== 'boolean' || (written.type ?? 'CheckBoxField') !== 'CheckBoxField' || written.options) {
    return overlay({ ...texts, ...(shape.kind !== 'boolean' && controlOf(shape)) }, written);
  }
  const { label = texts.label, ...rest } = written;
  const box = { type: 'CheckBoxField', help: texts.help, multiple: false, forceWrapper: true, options: [{ label }] };
  return overlay({ ...box, inputAttributes: { disabled: fact('readOnly') } }, rest);
}

/** Opens and closes an object that folds. It is one button, so that it keeps the focus. */
const TOGGLE = {
  type: 'button',
  attributes: { type: 'button', class: 'rj-repeater-add' },
  content: fact('toggle'),
  actions: [
    { what: 'setData', on: 'click', path: '~', value: fact('newItem'), when: fact('folded'), is: true },
    { what: 'setData', on: 'click', path: '~', when: fact('folded'), is: false },
  ],
};

/** A `fieldset` around a compiled view: all the fields of an object, or those of one row. `~` is the value. */
export function groupView(
  shape: Shape,
  written: Fields,
  inner: object,
  has: { label: boolean; toggle: boolean },
): Fields {
  const { label = has.label && fact('label'), help = helpOf(shape), ...rest } = written;
  const { newItem = fact('newItem'), min = fact('min'), max = fact('max'), ...outer } = rest;
  const content = [
    label && { type: 'legend', content: label },
    help && { type: 'div', attributes: { class: 'rj-field-help', id: fact('helpId') }, content: help },
    has.toggle && TOGGLE,
    shape.kind === 'list' ? { type: 'Repeater', dataLocation: '~', newItem, min, max, content: inner } : inner,
  ].filter(Boolean);
  const attributes = { disabled: fact('readOnly'), 'aria-describedby': help ? fact('helpId') : undefined };
  return overlay({ type: 'fieldset', attributes, content }, outer);
}

/** The rows of a map. `~` is a list of `{ key }`. */
export const entriesView = (row: object): Fields => ({
  type: 'Repeater',
  dataLocation: '~',
  attributes: { class: 'rj-schema-map' },
  newItem: { key: '' },
  max: fact('max'),
  content: row,
});

export const KEY_VIEW: Fields = { type: 'TextField', label: fact('label'), dataLocation: '~.key' };
