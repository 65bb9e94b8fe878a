// The keys that belong to the format itself, and so to no definition. The checker and the schema both read them.
import type { PropOptions } from '../view/index.ts';

/** What a property says of itself, without the means to compile it. */
export interface Described extends PropOptions {
  readonly kind: string;
  readonly description: string;
  readonly of?: Described;
  readonly props?: Keys;
}

export type Keys = Record<string, Described>;

const key = (kind: string, description: string, options?: PropOptions): Described => ({
  kind,
  description,
  ...options,
});

export const DOCUMENT: Keys = {
  renderView: key('view', 'What the page shows: a list or a map of views.'),
  templates: key('templates', 'Views by name, for `load`.', { alias: 'listForms' }),
  data: key('literal', 'The data that the page starts with. Its text is never read as a reference.'),
  additionalDataSource: key('dataSources', 'Data to load from a server when the document starts.'),
  include: key('literal', 'Files whose `templates`, `translations`, `typeDefaults` and `data` this one gets.', {
    type: 'array',
  }),
  translations: key('literal', 'For each language, ICU messages by key, for `$t` and `t()`.', { type: 'object' }),
  typeDefaults: key('literal', 'For each `type`, properties that all its nodes get.', { type: 'object' }),
};

/** What every tag and every component takes. */
export const NODE: Keys = {
  type: key('type', 'A component, a tag, or a custom element.'),
  actions: key('actions', 'Actions, which apply while their condition holds, and reactions, which answer an event.'),
};

/** What goes with `attributes`, wherever a node takes them. */
const TRANSFORMS: Keys = {
  attributeTransforms: key('transforms', 'Changes to `attributes`, each made while its condition holds.'),
};

export const TAG: Keys = {
  ...TRANSFORMS,
  content: key('view', 'What the tag holds.'),
  attributes: key('attributes', 'Its attributes, by their HTML or React names.'),
  properties: key('properties', 'Properties to set on the element, as custom elements take them.', { type: 'object' }),
  extra: key('view', 'A view to place after the tag.'),
};

export const HTML: Keys = { ...TAG, tag: key('literal', 'The name of the tag.', { type: 'string', default: 'div' }) };

/** What a custom element takes beside the keys of any tag. */
export const CUSTOM: Keys = {
  dataLocation: key(
    'location',
    'On a custom element: binds its value both ways. It is stored on `input` and `change`.',
  ),
  valueProperty: key('literal', 'The property that `dataLocation` binds.', { type: 'string', default: 'value' }),
};

export const LOAD: Keys = {
  load: key('literal', 'The template to show. The other keys of this node are laid over its own.', { type: 'string' }),
  customDataLocation: key('location', 'What `~` means inside the template.'),
  with: key(
    'value',
    'Parameters: a map that `~` stands for in the template. A reference in it can be written through.',
  ),
  fill: key('templates', 'Views by name, for the Outlets of the template.'),
  keepTemplateContext: key('literal', '`~` keeps the meaning that it has here.', { type: 'boolean' }),
};

export const CONDITION: Keys = {
  when: key('value', 'The reference or the expression to test.'),
  whenDataCountOf: key('jsonPath', 'A JSONPath, whose number of matches is tested.', { type: 'string' }),
  whenFilterableData: key('literal', 'In a DataFilter: the path to test, from the object that is filtered.'),
  inContext: key('literal', 'The data that `whenDataCountOf` looks in.', { oneOf: ['global', 'template', 'root'] }),
  is: key('value', 'Holds when the subject is exactly this.'),
  isNot: key('value', 'Holds unless the subject is exactly this.'),
  isEmpty: key('value', 'Holds for a missing value, null, "", 0, false, [] and {}. The value `not` inverts it.'),
  isNotEmpty: key('value', 'Holds unless the subject is empty. It needs no value.'),
  isArray: key('value', 'Holds when the subject is a list. The value `false` inverts it.'),
  contains: key('value', 'Holds when a text has this in it, in any case, or a list or a map has this member.'),
  containsNot: key('value', 'The opposite of `contains`.'),
  containedBy: key('value', 'Holds when this text, list or map contains the subject.'),
  containedByNot: key('value', 'The opposite of `containedBy`.'),
  '>': key('value', 'Holds when the subject is greater than this.'),
  '>=': key('value', 'Holds when the subject is at least this.'),
  '<': key('value', 'Holds when the subject is less than this.'),
  '<=': key('value', 'Holds when the subject is at most this.'),
  compareAsDates: key('literal', 'Compares both sides as instants.', { type: 'boolean' }),
  andConditions: key('conditions', 'Holds when all of these do.'),
  orConditions: key('conditions', 'Holds when any of these does.'),
};

export const ENTRY: Keys = { what: key('what', 'The name of what is done.') };

export const EVENT: Keys = {
  on: key('event', 'The event to answer: one of the DOM, or a custom one.', { type: 'string' }),
  stopPropagation: key('literal', '`false` lets the event bubble. `true` also skips the later reactions to it.', {
    type: 'boolean',
  }),
  preventDefault: key('literal', 'Whether to keep the browser from acting on the event.', { type: 'boolean' }),
  debounce: key('value', 'This reaction and the later ones wait until the event has rested for so many milliseconds.', {
    type: 'number',
  }),
  confirm: key('value', 'A question to ask first. Cancel skips this reaction and the later ones.', {
    type: ['string', 'boolean'],
  }),
  whenMessageIs: key('value', 'With `on: message`: the data that the message must have.'),
  whenHashIs: key('value', 'With `on: hashchange`: the new hash, with its `#`.'),
  whenHashWas: key('value', 'With `on: hashchange`: the old hash, with its `#`.'),
};

/** The events that documents answer most. Any other name is a custom event. */
export const EVENTS = (
  'click doubleClick contextMenu change input submit reset invalid focus blur keyDown keyUp mouseEnter mouseLeave ' +
  'mouseOver mouseOut mouseDown mouseUp mouseMove pointerDown pointerUp touchStart touchEnd dragStart dragOver drop ' +
  'scroll toggle copy paste message hashchange response responseError syncSuccess syncError rj-mount'
).split(' ');

/** Keys by each name that they are accepted under. */
export const withAliases = (keys: Keys): Keys =>
  Object.fromEntries(
    Object.entries(keys).flatMap(([name, described]) =>
      described.alias
        ? [
            [name, described],
            [described.alias, described],
          ]
        : [[name, described]],
    ),
  );

/** All that a component with these properties takes. */
export const componentKeys = (props: Keys): Keys => ({ ...('attributes' in props && TRANSFORMS), ...props });
