// Writes dist/llms.txt: the prose of llms.md, with each line `{{name}}` filled from the definitions.
// It runs after the command is built, since it quotes its help.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { importSource, loadDefinitions, loadFunctions, loadTexts } from './definitions.mjs';
import { code, except, shown, signature, sorted } from './markdown.mjs';

const near = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The kinds of property that llms.md has a word for, under "Reading the lists". */
const KINDS = {
  location: 'location',
  view: 'view',
  url: 'URL',
  attributes: 'attributes',
  conditional: 'condition',
  conditions: 'list of condition',
  reactions: 'reactions',
  dataMapping: 'mappers',
  templates: 'map of view',
  shape: 'map',
  actions: 'list',
  transforms: 'list',
  dataSources: 'list',
};

function takes({ kind, of, oneOf, type }) {
  if (of) return `${kind} of ${takes(of)}`;
  return KINDS[kind] ?? oneOf?.join('|') ?? [type ?? []].flat().join('|');
}

/** A property as an item of a list, with those inside it indented. */
function item([name, prop]) {
  const notes = [
    takes(prop),
    prop.required && 'required',
    (prop.of ?? prop).kind === 'literal' && 'fixed',
    prop.default !== undefined && `default ${shown(prop.default)}`,
    prop.alias && `also ${code(prop.alias)}`,
  ].filter(Boolean);
  const each = prop.of && ` Each: ${prop.of.description}`;
  const head = `- ${code(name)}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}: ${prop.description}${each ?? ''}`;
  return [head, ...Object.entries({ ...prop.props, ...prop.of?.props }).map(item)].join('\n').replaceAll('\n', '\n  ');
}

const list = (props) => Object.entries(props).map(item).join('\n');

/** A heading for each definition. A property that an earlier one has word for word is only named. */
function entries(definitions) {
  const firstWith = new Map();
  const entry = ([name, { description, props = {} }]) => {
    const own = [];
    const borrowed = {};
    for (const prop of Object.entries(props)) {
      const text = item(prop);
      if (firstWith.has(text)) (borrowed[firstWith.get(text)] ??= []).push(code(prop[0]));
      else {
        firstWith.set(text, name);
        own.push(text);
      }
    }
    const shared = Object.entries(borrowed).map(([from, names]) => `- As in ${from}: ${names.join(', ')}.`);
    return [`### ${name}`, description, ...shared, ...own].join('\n');
  };
  return definitions.map(entry).join('\n\n');
}

/** Input comes first, so that it is the one to explain what all fields share. */
function components({ Input, ...others }) {
  const full = sorted(except(others, ({ becomes }) => becomes));
  const kinds = sorted(except(others, ({ becomes }) => !becomes));
  return [
    entries([['Input', Input], ...full]),
    '',
    '### Kinds of Input',
    'Each is an Input of one `inputType`, and takes its properties.',
    ...kinds.map(([name, { description }]) => `- ${code(name)}: ${description}`),
  ].join('\n');
}

const functions = (all) =>
  sorted(all)
    .map(([name, definition]) => `- ${signature(name, definition)}: ${definition.description}`)
    .join('\n');

function textKeys({ texts, validity, failures }) {
  const withValue = ([key, { value }]) => code(key) + (value ? ` (with {${value}})` : '');
  return [
    `- Texts: ${sorted(texts)
      .map(([key, english]) => `${code(key)} "${english}"`)
      .join(', ')}.`,
    `- Validation: ${Object.entries(validity).map(withValue).join(', ')}.`,
    `- Failed requests: ${Object.keys(failures).map(code).join(', ')}.`,
  ].join('\n');
}

const core = await loadDefinitions();
const { format, additionalDataSource } = await importSource(`
  export * as format from './src/check/format.ts';
  export { additionalDataSource } from './src/http/index.ts';`);

const parts = {
  sections: list(format.DOCUMENT),
  tag: list({ ...format.NODE, ...format.TAG, ...format.CUSTOM }),
  load: list(format.LOAD),
  condition: list(format.CONDITION),
  event: list(format.EVENT),
  events: `${format.EVENTS.map(code).join(', ')}.`,
  additionalDataSource: list(additionalDataSource.props),
  functions: functions(await loadFunctions()),
  texts: textKeys(await loadTexts(core)),
  components: components(core.element),
  actions: entries(sorted(except(core.action, (_, name) => name in core.attributeTransformer))),
  transformers: entries(sorted(core.attributeTransformer)),
  reactions: entries(sorted(core.reaction)),
  mappers: entries(sorted(core.dataMapping)),
  help: execFileSync(process.execPath, [near('../dist/cli.js'), '--help'], { encoding: 'utf8' }).trim(),
};

const text = readFileSync(near('llms.md'), 'utf8').replace(/^\{\{(\w+)\}\}$/gm, (line, name) => {
  if (!Object.hasOwn(parts, name))
    throw new Error(`scripts/llms.md asks for ${line}, which scripts/llms.mjs does not make.`);
  return parts[name];
});
writeFileSync(near('../dist/llms.txt'), text);
