import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readText } from '../server/disk.ts';
import { render } from '../server/render.ts';
import { RjError, toPlain, type Collection } from '../src/base/index.ts';
import { loadAdvice, type Diagnostic } from '../src/diagnostics/index.ts';
import { readValue } from '../src/document/index.ts';
import { failureOf, nameOf, readFile, urlOf, type FileVerdict } from './files.ts';

interface Options {
  /** The name of a file. */
  data?: string;
  lang?: string;
  theme?: string;
  plugins: Collection[];
}

/** The markup of a document, or else its problems. */
export async function renderFile(name: string, options: Options): Promise<string | FileVerdict[]> {
  let reading = name;
  try {
    const text = await textOf(name);
    const data = options.data === undefined ? undefined : await dataIn((reading = options.data));
    const url = urlOf(name);
    const read = async (file: string): Promise<string> => (file === url ? text : readText(file));
    const { markup, problems } = await render({ ...options, data, url, read });
    return problems.length > 0 ? problems.map((problem) => toVerdict(problem, name)) : markup;
  } catch (error) {
    return [failureOf(reading, error)];
  }
}

/** Garbled text must not be published. */
async function textOf(name: string): Promise<string> {
  const { text, verdicts } = await readFile(name);
  const error = verdicts.find(({ severity }) => severity === 'error');
  if (error) throw new RjError(error.code, error.message, { line: error.line, column: error.column });
  return text;
}

async function dataIn(name: string): Promise<unknown> {
  const data = toPlain(await readValue(await textOf(name), loadAdvice));
  if (typeof data !== 'object' || data === null) throw new RjError('parse', 'The data must be a map or a list.');
  return data;
}

/** Its message ends with its place, which the command puts first. */
function toVerdict({ code, message, file, line, column }: Diagnostic, name: string): FileVerdict {
  const place = ` (${file ? `${file}, ` : ''}line ${line}, column ${column})`;
  return {
    file: file?.startsWith('file:') ? relative('', fileURLToPath(file)) : nameOf(name),
    severity: 'error',
    code,
    message: message.endsWith(place) ? message.slice(0, -place.length) : message,
    line,
    column,
  };
}
