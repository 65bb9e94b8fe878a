import { createReadStream, readdirSync, statSync } from 'node:fs';
import { isUtf8 } from 'node:buffer';
import { join } from 'node:path';
import { check, type Verdict } from '../src/check/check.ts';
import { Lines } from '../src/document/advice/lines.ts';
import { decode } from '../src/document/decode.ts';
import { LIMITS } from '../src/limits.ts';
import type { Registry } from '../src/plugins/registry.ts';
import { RjError, toProblem } from '../src/problems.ts';

export type FileVerdict = { file: string } & Verdict;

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

function isFolder(name: string): boolean {
  try {
    return statSync(name).isDirectory();
  } catch {
    // Reading it will say why.
    return false;
  }
}

export async function checkFile(name: string, plugins: Registry): Promise<FileVerdict[]> {
  const file = name === '-' ? '<stdin>' : name;
  try {
    const bytes = await read(name);
    const verdicts = [...guessedEncoding(bytes), ...(await check(decode(bytes), plugins))];
    return verdicts.map((verdict) => ({ file, ...verdict }));
  } catch (error) {
    const { code, message } = toProblem(error, 'load');
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    return [{ file, severity: 'error', code, message: missing ? 'There is no such file.' : message }];
  }
}

/** No character takes more than three bytes for each unit of its length, so reading can stop there. */
async function read(name: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (name === '-' ? process.stdin : createReadStream(name)) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > LIMITS.textLength * 3)
      throw new RjError('limit', 'The document is longer than 20 MB.');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Nothing in a file tells one legacy code page from another, and one stray byte decides how all of it is read. */
function guessedEncoding(bytes: Buffer): Verdict[] {
  if (isUtf8(bytes) || /^(fffe|feff)/.test(bytes.toString('hex', 0, 2))) return [];
  const lossy = bytes.toString();
  const outcome = lossy.startsWith('\uFEFF') ? 'it is lost' : 'the whole file is read as Windows-1252';
  const message = `This character is not UTF-8, so ${outcome}. Save the file as UTF-8.`;
  return [{ severity: 'warning', code: 'parse', message, ...new Lines(lossy).place(lossy.indexOf('\uFFFD')) }];
}
