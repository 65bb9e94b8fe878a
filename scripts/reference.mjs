// Writes docs/reference/ from the definitions. Usage: npm run reference [-- --check]
//
// --check   Writes nothing, and fails if a page is out of date.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { loadDefinitions, loadFunctions, loadTexts } from './definitions.mjs';
import { code, except, shown, signature, sorted } from './markdown.mjs';

const FOLDER = new URL('../docs/reference/', import.meta.url);

/** What an author may write for each kind of property. */
const TAKES = {
  location: '[location](../format.md#references)',
  view: '[view](../format.md#views)',
  url: '[text or segments](../requests.md)',
  attributes: '[attributes](../format.md#attributes)',
  conditional: '[condition](../format.md#conditions)',
  reactions: 'list of [reactions](reactions.md)',
  dataMapping: '[mappers](reactions.md#data-mappers)',
  shape: 'map',
};

const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(line).join('\n');

function takes(prop) {
  if (prop.of) return `${prop.kind} of: ${takes(prop.of)}`;
  const values = prop.oneOf?.map(shown).join(', ') ?? [prop.type ?? 'any'].flat().join(' or ');
  return TAKES[prop.kind] ?? (prop.kind === 'literal' ? `${values} (fixed)` : values);
}

function meaning(prop) {
  return [
    prop.required && '**Required.**',
    prop.description,
    prop.of && `Each: ${prop.of.description.replace(/^./, (first) => first.toLowerCase())}`,
    prop.default !== undefined && `Default: ${shown(prop.default)}.`,
    prop.alias && `Also written ${code(prop.alias)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function propRows(props = {}, prefix = '') {
  return Object.entries(props).flatMap(([name, prop]) => [
    [code(prefix + name), takes(prop), meaning(prop)],
    ...propRows(prop.props, `${prefix}${name}.`),
    ...propRows(prop.of?.props, `${prefix}${name}${prop.kind === 'list' ? '[]' : '.*'}.`),
  ]);
}

function entries(definitions, level = '##') {
  return sorted(definitions).flatMap(([name, { description, props, element }]) => {
    const rows = propRows(props);
    return [
      `${level} ${name}`,
      element?.tag ? `${description} Its element is ${code(`<${element.tag}>`)}.` : description,
      ...(rows.length > 0 ? [table(['Property', 'Takes', 'Meaning'], rows)] : []),
    ];
  });
}

const index = (definitions) =>
  sorted(definitions)
    .map(([name]) => `[${name}](#${name.toLowerCase()})`)
    .join(' · ');

const NOTE = 'A property may be a reference or an expression, unless it is marked *fixed*.';

function elementsPage({ element }) {
  const full = except(element, ({ becomes }) => becomes);
  const wrappers = sorted(except(element, ({ becomes }) => !becomes));
  return [
    '# Components',
    `What \`type\` may name besides a tag. Each also takes \`actions\`. ${NOTE}`,
    `${index(full)} · [TextField and the other kinds of Input](#kinds-of-input)`,
    ...entries(full),
    '## Kinds of Input',
    'Each is an [Input](#input) of one `inputType`, and takes its properties.',
    table(
      ['Type', 'Holds'],
      wrappers.map(([name, { description }]) => [code(name), description]),
    ),
  ];
}

function actionsPage({ action, attributeTransformer }) {
  return [
    '# Actions',
    `An action stands in \`actions\`, and is in force while its [condition](../format.md#conditions) holds. ${NOTE}`,
    index(action),
    ...entries(except(action, (_, name) => name in attributeTransformer)),
    '## Attribute transformers',
    'These stand in `attributeTransforms`, and work as actions too.',
    ...entries(attributeTransformer, '###'),
  ];
}

function reactionsPage({ reaction, dataMapping }) {
  return [
    '# Reactions',
    `A reaction stands in \`actions\`, and runs on the [event](../format.md#actions-and-reactions) that its \`on\` names. ${NOTE}`,
    index(reaction),
    ...entries(reaction),
    '## Data mappers',
    'These are the keys of a `dataMapping`.',
    ...entries(dataMapping, '###'),
  ];
}

function functionsPage(functions) {
  const rows = sorted(functions).map(([name, definition]) => [signature(name, definition), definition.description]);
  return [
    '# Functions',
    'What an [expression](../expressions.md) may call. A parameter with `?` may be left out.',
    table(['Call', 'Gives'], rows),
  ];
}

function textsPage({ texts, validity, failures }) {
  return [
    '# Texts',
    'The keys under which [translations](../translations.md) replace what the library shows or announces.',
    table(
      ['Key', 'English'],
      sorted(texts).map(([key, english]) => [code(key), english]),
    ),
    '## Validation',
    "Each replaces the browser's message for one flag of a control's `validity`.",
    table(
      ['Key', 'Flag', 'Value'],
      Object.entries(validity).map(([key, { flag, type, value }]) => [
        code(key),
        type ? `${code(flag)}, for the type ${code(type)}` : code(flag),
        value ? code(`{${value}}`) : '',
      ]),
    ),
    '## Failed requests',
    'Each is the `error` at a `statusPath`, and the `{reason}` of `rj.notSaved`.',
    table(
      ['Key', 'When'],
      Object.entries(failures).map(([key, when]) => [code(key), when]),
    ),
  ];
}

const definitions = await loadDefinitions();
const pages = {
  'elements.md': elementsPage(definitions),
  'actions.md': actionsPage(definitions),
  'reactions.md': reactionsPage(definitions),
  'functions.md': functionsPage(await loadFunctions()),
  'texts.md': textsPage(await loadTexts(definitions)),
};

for (const [name, blocks] of Object.entries(pages)) {
  const file = new URL(name, FOLDER);
  const text = `${['<!-- Generated from the definitions by `npm run reference`. -->', ...blocks].join('\n\n')}\n`;
  if (!process.argv.includes('--check')) {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(file, text);
  } else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    console.error(`docs/reference/${name} is out of date. Run: npm run reference`);
    process.exitCode = 1;
  }
}
