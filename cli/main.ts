#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { schemaOf } from '../src/check/schema.ts';
import { toProblem } from '../src/problems.ts';
import { checkFile, filesIn, type FileVerdict } from './files.ts';
import { loadPlugins } from './plugins.ts';

const HELP = `Usage: reactive-json check [options] FILE...
       reactive-json schema [options]

check    Finds the mistakes in RjBuilds, as "file:line:column: message".
         A FILE is YAML or JSON, a folder of them, or - for standard input.
schema   Prints the JSON Schema of an RjBuild, with your plugins in it.

Options:
  -p, --plugin MODULE  Knows the plugins that a file or a package exports.
  -k, --known NAMES    Accepts these names, separated by commas, as plugins.
      --json           Prints the findings as a JSON array.
      --strict         Fails on a warning too.
  -q, --quiet          Prints no warnings.
  -h, --help           Prints this.
  -v, --version        Prints the version.

Exits with 0 if there is no error, 1 if there is one, and 2 if it could not run.`;

const OPTIONS = {
  plugin: { type: 'string', short: 'p', multiple: true },
  known: { type: 'string', short: 'k', multiple: true },
  json: { type: 'boolean' },
  strict: { type: 'boolean' },
  quiet: { type: 'boolean', short: 'q' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** A document may hold line breaks and terminal escapes, and its words come up in messages. */
const printable = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

const toLine = ({ file, line = 1, column = 1, severity, message }: FileVerdict): string =>
  printable(`${file}:${line}:${column}: ${severity === 'warning' ? 'warning: ' : ''}${message}`);

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function version(): string {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

async function run(): Promise<number> {
  const { values: options, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [command, ...names] = positionals;
  if (options.help || options.version) {
    console.log(options.help ? HELP : version());
    return 0;
  }
  if (command !== 'check' && command !== 'schema') {
    throw new Error(command ? `There is no command "${command}". Use "check" or "schema".` : 'Name a command.');
  }
  const plugins = await loadPlugins(options.plugin ?? [], options.known ?? []);
  if (command === 'schema') {
    console.log(JSON.stringify(schemaOf(plugins)));
    return 0;
  }

  const files = names.flatMap(filesIn);
  if (files.length === 0)
    throw new Error(names[0] ? `There is no YAML or JSON file in "${names[0]}".` : 'Name a file.');
  let all: FileVerdict[] = [];
  for (const file of files) all = all.concat(await checkFile(file, plugins));
  const errors = all.filter(({ severity }) => severity === 'error');
  const shown = options.quiet ? errors : all;
  if (options.json) console.log(JSON.stringify(shown, null, 2));
  else {
    if (shown.length > 0) console.log(shown.map(toLine).join('\n'));
    const found = `${counted(errors.length, 'error')} and ${counted(all.length - errors.length, 'warning')}`;
    console.error(`${found} in ${counted(files.length, 'file')}.`);
  }
  return (options.strict ? all : errors).length > 0 ? 1 : 0;
}

try {
  process.exitCode = await run();
} catch (error) {
  console.error(`reactive-json: ${toProblem(error).message}\nSee "reactive-json --help".`);
  process.exitCode = 2;
}
