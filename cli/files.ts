import { readdirSync } from 'node:fs';
import { isUtf8 } from 'node:buffer';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isFolder, read, readText } from '../server/disk.ts';
import { toProblem, type Registry } from '../src/base/index.ts';
import { check, type Verdict } from '../src/check/index.ts';
import { Lines } from '../src/diagnostics/advice/index.ts';
import { decode, type Decoded } from '../src/document/index.ts';

export type FileVerdict = { file: string } & Verdict;

/** The files that others include. Each is checked as a part of those, where it has all the templates that it may use. */
export const included = new Set<string>();

/** A name as it is, or the YAML and JSON files under a folder, hidden ones and node_modules aside. */
export function filesIn(name: string): string[] {
  if (!isFolder(name)) return [name];
  return readdirSync(name, { withFileTypes: true })
    .filter((entry) => !/^(\.|node_modules$)/.test(entry.name))
    .filter((entry) => entry.isDirectory() || /\.(ya?ml|json)$/i.test(entry.name))
    .map((entry) => join(name, entry.name))
    .sort()
    .flatMap(filesIn);
}

export const nameOf = (name: string): string => (name === '-' ? '<stdin>' : name);

/** The text of a file, and what is to be said of its encoding. */
export async function readFile(name: string): Promise<{ text: string; verdicts: Verdict[] }> {
  const bytes = await read(name);
  const decoded = decode(bytes);
  return { text: decoded.text, verdicts: guessedEncoding(bytes, decoded) };
}

export async function checkFile(name: string, plugins: Registry): Promise<FileVerdict[]> {
  try {
    const { text, verdicts } = await readFile(name);
    return [...verdicts, ...(await check(text, plugins, { url: urlOf(name), read: readIncluded }))].map((verdict) => ({
      file: nameOf(name),
      ...verdict,
      ...(verdict.file && { file: relative('', fileURLToPath(verdict.file)) }),
    }));
  } catch (error) {
    return [failureOf(name, error)];
  }
}

const UNREADABLE = new Map([
  ['ENOENT', 'There is no such file.'],
  ['EISDIR', 'This is a folder. Name one file.'],
]);

export function failureOf(name: string, error: unknown): FileVerdict {
  const { code, message, line, column } = toProblem(error, 'load');
  return {
    file: nameOf(name),
    severity: 'error',
    code,
    message: UNREADABLE.get((error as NodeJS.ErrnoException).code ?? '') ?? message,
    line,
    column,
  };
}

export const urlOf = (name: string): string => pathToFileURL(name).href;

async function readIncluded(url: string): Promise<string> {
  const text = await readText(url);
  included.add(fileURLToPath(url));
  return text;
}

/** A page reports only text that looks garbled. An author should also hear of a stray byte, and of a likely guess. */
function guessedEncoding(bytes: Buffer, { text, warning }: Decoded): Verdict[] {
  if (isUtf8(bytes) || /^(fffe|feff)/.test(bytes.toString('hex', 0, 2))) return [];
  const lossy = bytes.toString();
  const outcome = text.includes('\uFFFD') ? 'it is lost' : 'it is read as Windows-1252';
  const message = warning ?? `This character is not UTF-8, so ${outcome}. Save the file as UTF-8.`;
  return [
    {
      severity: warning ? 'error' : 'warning',
      code: 'parse',
      message,
      ...new Lines(lossy).place(lossy.indexOf('\uFFFD')),
    },
  ];
}
