#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { themes } from '../elements/chunks.ts';
import { toProblem, type Collection } from '../src/base/index.ts';
import { NO_VIEW, schemaOf } from '../src/check/index.ts';
import { checkFile, filesIn, included, type FileVerdict } from './files.ts';
import { loadCollections, wholeRegistry } from './plugins.ts';
import { renderFile } from './render.ts';

const HELP = `Usage: reactive-json check [options] FILE...
       reactive-json render [options] FILE
       reactive-json schema [options]

check    Finds the mistakes in RjBuilds, as "file:line:column: message".
         A FILE is YAML or JSON, a folder of them, or - for standard input.
render   Prints the markup of a document's first view, to place inside its root.
schema   Prints the JSON Schema of an RjBuild, with your plugins in it.

Options:
  -p, --plugin MODULE  Knows the plugins that a file or a package exports.
  -k, --known NAMES    Accepts these names, separated by commas, as plugins.
  -h, --help           Prints this.
  -v, --version        Prints the version.

For check:
      --json           Prints the findings as a JSON array.
      --strict         Fails on a warning too.
  -q, --quiet          Prints no warnings.

For render:
      --data FILE      JSON or YAML that stands in for the document's data.
      --lang TAG       The language of the page.
      --theme NAME     The theme of the root: default or bootstrap.

Exits with 0 if there is no error, 1 if there is one, and 2 if it could not run.`;

const RENDER_OPTIONS = { data: { type: 'string' }, lang: { type: 'string' }, theme: { type: 'string' } } as const;

const OPTIONS = {
  plugin: { type: 'string', short: 'p', multiple: true },
  known: { type: 'string', short: 'k', multiple: true },
  json: { type: 'boolean' },
  strict: { type: 'boolean' },
  quiet: { type: 'boolean', short: 'q' },
  ...RENDER_OPTIONS,
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** A document may hold line breaks and terminal escapes, and its words come up in messages. */
const printable = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

const toLine = ({ file, line = 1, column = 1, severity, message }: FileVerdict): string =>
  printable(`${file}:${line}:${column}: ${severity === 'warning' ? 'warning: ' : ''}${message}`);

const showsNothing = ({ message }: FileVerdict): boolean => message === NO_VIEW;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function version(): string {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

const readArguments = () => parseArgs({ options: OPTIONS, allowPositionals: true });

type Command = (
  names: string[],
  options: ReturnType<typeof readArguments>['values'],
  plugins: Collection[],
) => Promise<number>;

const check: Command = async (names, options, collections) => {
  const plugins = await wholeRegistry(collections);
  const files = names.flatMap(filesIn);
  if (files.length === 0)
    throw new Error(names[0] ? `There is no YAML or JSON file in "${names[0]}".` : 'Name a file.');
  const verdicts = new Map<string, FileVerdict[]>();
  for (const file of files) verdicts.set(file, await checkFile(file, plugins));
  const isPart = (file: string): boolean => included.has(resolve(file)) && verdicts.get(file)!.some(showsNothing);
  const lines = files.flatMap((file) => (isPart(file) ? [] : verdicts.get(file)!));
  // Several documents may include one faulty file.
  const all = [...new Map(lines.map((verdict) => [toLine(verdict), verdict])).values()];
  const errors = all.filter(({ severity }) => severity === 'error');
  const shown = options.quiet ? errors : all;
  if (options.json) console.log(JSON.stringify(shown, null, 2));
  else {
    if (shown.length > 0) console.log(shown.map(toLine).join('\n'));
    const found = `${counted(errors.length, 'error')} and ${counted(all.length - errors.length, 'warning')}`;
    console.error(`${found} in ${counted(files.length, 'file')}.`);
  }
  return (options.strict ? all : errors).length > 0 ? 1 : 0;
};

const render: Command = async ([name, ...more], { data, lang, theme }, plugins) => {
  if (!name || more.length > 0) throw new Error('Name one file.');
  if (name === '-' && data === '-') throw new Error('Only one of the document and the data can be standard input.');
  if (theme && !(await themes.load()).THEMES.has(theme))
    throw new Error(`There is no theme "${theme}". Use "default" or "bootstrap".`);
  const outcome = await renderFile(name, { data, lang, theme, plugins });
  if (typeof outcome === 'string') {
    console.log(outcome);
    return 0;
  }
  console.error(outcome.map(toLine).join('\n'));
  return 1;
};

const schema: Command = async (_names, _options, collections) => {
  console.log(JSON.stringify(schemaOf(await wholeRegistry(collections))));
  return 0;
};

const COMMANDS = new Map(Object.entries({ check, render, schema }));

async function run(): Promise<number> {
  const { values: options, positionals } = readArguments();
  const [name, ...files] = positionals;
  if (options.help || options.version) {
    console.log(options.help ? HELP : version());
    return 0;
  }
  if (!name) throw new Error('Name a command.');
  const command = COMMANDS.get(name);
  if (!command) throw new Error(`There is no command "${name}". Use "check", "render" or "schema".`);
  const stray = command !== render && Object.keys(options).find((option) => option in RENDER_OPTIONS);
  if (stray) throw new Error(`--${stray} is an option of "render".`);
  return command(files, options, await loadCollections(options.plugin ?? [], options.known ?? []));
}

try {
  process.exitCode = await run();
} catch (error) {
  console.error(`reactive-json: ${toProblem(error).message}\nSee "reactive-json --help".`);
  process.exitCode = 2;
}
