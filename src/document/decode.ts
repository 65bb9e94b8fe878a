const MARKS = [
  ['utf-8', 0xef, 0xbb, 0xbf],
  ['utf-16le', 0xff, 0xfe],
  ['utf-16be', 0xfe, 0xff],
] as const;

/** The text of a file or a reply: by its byte-order mark, else its declared charset, else UTF-8, else Windows-1252. */
export function decode(bytes: Uint8Array, contentType?: string | null): string {
  const marked = MARKS.find(([, ...mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
  if (marked) return new TextDecoder(marked).decode(bytes);
  const declared = /charset\s*=\s*"?([\w:.-]+)/i.exec(contentType ?? '')?.[1];
  for (const charset of [declared, 'utf-8']) {
    try {
      if (charset) return new TextDecoder(charset, { fatal: true }).decode(bytes);
    } catch {
      // Servers declare a charset without looking at the file, and sometimes one that does not exist.
    }
  }
  return new TextDecoder('windows-1252').decode(bytes);
}
