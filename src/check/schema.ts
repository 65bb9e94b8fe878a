// A JSON Schema (draft 7, which editors know best) of the documents that some plugins can run.
import * as format from './format.ts';
import { mapFields, type Fields, type Registry } from '../base/index.ts';
import { additionalDataSource } from '../http/index.ts';
import { FUNCTIONS } from '../values/expressions/index.ts';
import { allTagNames } from '../view/index.ts';
import type { Described, Keys } from './format.ts';

type Schema = Fields;

/** A plugin that is a function or a class has neither. */
type Entries = Record<string, { description?: string; props?: Keys }>;

const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const when = (condition: Schema, then: Schema, otherwise?: Schema): Schema => ({
  if: condition,
  then,
  else: otherwise,
});
const has = (key: string, value: Schema = {}): Schema => ({ required: [key], properties: { [key]: value } });

/** A key with nothing after it counts as not written, and a lone item as a list of one. */
const nullable = (schema: Schema): Schema => when({ type: 'null' }, {}, schema);
const listOf = (item: Schema): Schema => when({ type: 'array' }, { items: item }, nullable(item));
const mapOf = (value: Schema): Schema => ({ type: ['object', 'null'], additionalProperties: value });
const orDynamic = (schema: Schema): Schema => when(ref('dynamic'), ref('anything'), nullable(schema));

/** Other keys are left alone: a page ignores them, and the command warns of them. */
function objectWith(keys: Keys): Schema {
  const needed = Object.keys(keys).filter((name) => keys[name]!.required && !keys[name]!.alias);
  return {
    type: 'object',
    properties: mapFields(format.withAliases(keys), (key) => ({
      description: key.description,
      default: key.default,
      // An editor offers these while the value is still empty.
      examples: key.oneOf,
      allOf: [valueOf(key)],
    })),
    required: needed.length > 0 ? needed : undefined,
  };
}

/** The kinds that have a schema of their own under `definitions`. */
const SHARED = /^(type|view|attributes|actions|reactions|transforms|conditions|dataMapping|dataSource|event)$/;

function valueOf(key: Described): Schema {
  const { kind, of, props = {} } = key;
  if (SHARED.test(kind)) return ref(kind);
  switch (kind) {
    case 'templates':
      return mapOf(ref('view'));
    case 'dataSources':
      return listOf(ref('dataSource'));
    case 'rjBuild':
      return when({ type: 'object', not: has('$expr') }, { $ref: '#' });
    case 'list':
      return orDynamic(listOf(valueOf(of!)));
    case 'map':
      return orDynamic(mapOf(valueOf(of!)));
    case 'shape':
      return orDynamic(objectWith(props));
    case 'conditional':
      return { allOf: [ref('condition'), objectWith(props)] };
    case 'location':
      return { type: [...new Set(['string', 'null', ...[key.type ?? []].flat()])] };
    case 'url':
      return listOf(when(ref('dynamic'), ref('anything'), ref('segment')));
    default:
      return kind === 'literal' ? nullable(literalOf(key)) : orDynamic(literalOf(key));
  }
}

function literalOf({ oneOf, type }: Described): Schema {
  if (oneOf) return { enum: oneOf };
  if (!type) return {};
  const types = [type].flat();
  // A number is as good as its text.
  return { type: [...new Set([...types, ...(types.includes('string') ? ['number'] : [])])] };
}

const choices = (entries: Entries): Schema[] =>
  Object.entries(entries).map(([name, { description }]) => ({ enum: [name], description }));

/** Applies the properties of whichever entry a key names. */
const chosenBy = (
  key: string,
  entries: Entries,
  keysOf: (props: Keys) => Keys,
  spell = (name: string) => [name],
): Schema[] =>
  Object.entries(entries).flatMap(([name, { props }]) =>
    props ? [when(has(key, { enum: spell(name) }), objectWith(keysOf(props)))] : [],
  );

const eitherCase = (name: string): string[] => [name, name.charAt(0).toUpperCase() + name.slice(1)];
const anyCase = (name: string): string =>
  name.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);

/** A template may leave any property to the node that loads it. */
const optional = (keys: Keys): Keys => mapFields(keys, (key) => ({ ...key, required: false }));

function typeSchema(elements: Entries): Schema {
  const tags = [...new Set(allTagNames())];
  return {
    description: format.NODE.type!.description,
    anyOf: [
      ...choices({ ...elements, Html: { description: 'The tag that `tag` names.' } }),
      { enum: tags },
      { pattern: `^(${tags.map(anyCase).join('|')}|[a-zA-Z][^\\s]*-[^\\s]*)$` },
    ],
  };
}

const nodeSchema = (elements: Entries): Schema => ({
  allOf: [
    objectWith(format.NODE),
    ...chosenBy('type', elements, (props) => optional(format.componentKeys(props))),
    when(has('type', { enum: Object.keys(elements) }), {}, ref('tag')),
  ],
});

function entrySchema(names: Schema[], branches: Schema[]): Schema {
  const what = { description: format.ENTRY.what!.description, anyOf: names };
  return { type: 'object', ...has('what', what), allOf: [ref('condition'), ...branches] };
}

/** The plugins must be loaded already. Keys that are `undefined` are meant to be dropped by `JSON.stringify`. */
export function schemaOf(plugins: Registry): Schema {
  const family = (name: string): Entries => (plugins.collection[name] ?? {}) as Entries;
  const [actions, reactions, transformers] = [family('action'), family('reaction'), family('attributeTransformer')];
  const same = (props: Keys): Keys => props;
  const functions = [...Object.keys(FUNCTIONS), ...plugins.names('function')].join(', ');
  const $expr = {
    description: `An expression, such as \`~~.count + 1\`. It may call ${functions}.`,
    type: ['string', 'number', 'boolean', 'null'],
  };
  const definitions: Record<string, Schema> = {
    expression: {
      properties: { $expr },
    },
    dynamic: {
      anyOf: [
        { type: 'string', pattern: '^(~~?($|[.>])|<reactive-json:)' },
        { type: 'object', required: ['$expr'] },
        { type: 'object', required: ['$t'] },
      ],
    },
    anything: when({ type: 'object' }, ref('expression')),
    view: when(
      { type: 'object' },
      when(
        has('type', { type: 'string' }),
        ref('node'),
        when(has('load'), objectWith({ ...format.LOAD, actions: format.NODE.actions! }), {
          // A map of views. Its keys are listed so that an editor offers them in a node that is still empty.
          properties: {
            type: ref('type'),
            load: { description: format.LOAD.load!.description },
            $expr,
            $t: { description: 'The key of a message in `translations`. The other keys are its values.' },
          },
          additionalProperties: ref('view'),
        }),
      ),
      { items: ref('view') },
    ),
    type: typeSchema(family('element')),
    node: nodeSchema(family('element')),
    tag: objectWith({ ...format.HTML, ...format.CUSTOM }),
    attributes: orDynamic(mapOf(ref('anything'))),
    segment: {
      properties: {
        segment: { description: 'A part of the path. A value from the data is percent-encoded.' },
        raw: { description: '`true` keeps the segment from being encoded.' },
        param: { description: 'The name of a query parameter.' },
        value: { description: 'Its value. A list repeats the name.' },
        required: { description: 'Without a value here, the URL is not used.' },
      },
    },
    event: { type: 'string', minLength: 1, examples: format.EVENTS },
    condition: objectWith(format.CONDITION),
    conditions: listOf(ref('condition')),
    reaction: { allOf: [objectWith(format.EVENT), ...chosenBy('what', reactions, same)] },
    reactions: listOf(entrySchema(choices(reactions), [ref('reaction')])),
    actions: listOf(
      entrySchema(
        [
          ...choices({ ...reactions, ...actions }),
          { type: 'string', pattern: `^(${Object.keys(actions).flatMap(eitherCase).join('|')})$` },
        ],
        [
          ...chosenBy('what', actions, same, eitherCase),
          when(has('what', { enum: Object.keys(reactions).filter((name) => !plugins.entry('action', name)) }), {
            required: ['on'],
            allOf: [ref('reaction')],
          }),
        ],
      ),
    ),
    transforms: listOf(entrySchema(choices(transformers), chosenBy('what', transformers, same))),
    dataMapping: {
      ...mapOf({ not: {} }),
      properties: mapFields(family('dataMapping'), ({ description, props }) => ({
        description,
        ...(props && objectWith(props)),
      })),
    },
    dataSource: nullable(objectWith(additionalDataSource.props)),
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'RjBuild',
    description: 'A Reactive-JSON document.',
    ...objectWith(format.DOCUMENT),
    definitions,
  };
}
