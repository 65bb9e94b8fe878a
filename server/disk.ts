import { createReadStream, statSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LIMITS, RjError } from '../src/base/index.ts';
import { decode } from '../src/document/index.ts';

export function isFolder(name: string): boolean {
  try {
    return statSync(name).isDirectory();
  } catch {
    // Reading it will say why.
    return false;
  }
}

const CAUSES: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };

/** The text of a document that another names. Rejects with an `RjError`. */
export async function readText(url: string): Promise<string> {
  const elsewhere = `"${url}" is not on this disk, so it is not read.`;
  if (!url.startsWith('file:///')) throw new RjError('load', elsewhere, { warning: true });
  const path = fileURLToPath(url);
  try {
    const { text, warning } = decode(await read(path));
    if (warning) throw new RjError('parse', `"${relative('', path)}": ${warning}`);
    return text;
  } catch (error) {
    if (error instanceof RjError) throw error;
    // A path from the top of a site says nothing of where that is on the disk.
    if (relative('', path).startsWith('..') && !isFolder(dirname(path)))
      throw new RjError('load', elsewhere, { warning: true });
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new RjError('load', `"${relative('', path)}" could not be read: ${CAUSES[code] ?? message}.`);
  }
}

/** No character takes more than three bytes for each unit of its length, so reading can stop there. */
export async function read(name: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (name === '-' ? process.stdin : createReadStream(name)) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > LIMITS.textLength * 3)
      throw new RjError('limit', 'The document is longer than 20 MB.');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
