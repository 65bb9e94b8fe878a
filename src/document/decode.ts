const MARKS = [
  ['utf-8', 0xef, 0xbb, 0xbf],
  ['utf-16le', 0xff, 0xfe],
  ['utf-16be', 0xfe, 0xff],
] as const;

/** The text of a file or a reply: by its byte-order mark, else its declared charset, else UTF-8, else Windows-1252. */
export function decode(bytes: Uint8Array, contentType?: string | null): string {
  const marked = MARKS.find(([, ...mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
  if (marked) return new TextDecoder(marked).decode(bytes);
  // Servers declare a charset without looking at the file, so one that does not fit is passed over.
  for (const charset of [/charset=["']?([\w-]+)/i.exec(contentType ?? '')?.[1], 'utf-8']) {
    try {
      const decoder = new TextDecoder(charset, { fatal: true });
      // Latin-1, the default of old servers, fits any bytes: UTF-8 gets its turn first.
      if (decoder.encoding !== 'windows-1252') return decoder.decode(bytes);
    } catch {
      continue;
    }
  }
  // Unless it streams, Node 20 reads this as Latin-1, and loses curly quotes and the euro sign.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}
