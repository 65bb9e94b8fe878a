const MARKS = [
  ['utf-8', 0xef, 0xbb, 0xbf],
  ['utf-16le', 0xff, 0xfe],
  ['utf-16be', 0xfe, 0xff],
] as const;

export interface Decoded {
  text: string;
  /** Set when the text is likely to be garbled. */
  warning?: string;
}

const WESTERN_PUNCTUATION = /[\xa0«»‘’“”„–—…•€°·]/g;

/**
 * What other code pages look like in Windows-1252: words with no plain letter, rows of accented ones, unassigned bytes,
 * the `ƒ` of every katakana, and signs inside a word.
 */
const GARBLED = /[^\0-~]{3,}|(?<![a-z])[^\0-~]{2}(?![a-z])|[\x80-\x9fƒ]|[a-z][³¹¿±¶¼¾][a-z]/gi;

/** The text of a file or a reply: by its byte-order mark, else its declared charset, else UTF-8, else Windows-1252. */
export function decode(bytes: Uint8Array, contentType?: string | null): Decoded {
  const marked = MARKS.find(([, ...mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
  if (marked) return { text: new TextDecoder(marked).decode(bytes) };
  // Servers declare a charset without looking at the file, so one that does not fit is passed over.
  for (const charset of [/charset=["']?([\w-]+)/i.exec(contentType ?? '')?.[1], 'utf-8']) {
    try {
      const decoder = new TextDecoder(charset, { fatal: true });
      // Latin-1, the default of old servers, fits any bytes: UTF-8 gets its turn first.
      if (decoder.encoding !== 'windows-1252') return { text: decoder.decode(bytes) };
    } catch {
      continue;
    }
  }
  // Unless it streams, Node 20 reads this as Latin-1, and loses curly quotes and the euro sign.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  const utf8 = new TextDecoder();
  const lossy = utf8.decode(bytes);
  // Bytes of another code page seldom make a UTF-8 character by chance. Where half of them do, the others are strays,
  // and one that stands alone was most likely typed in Windows-1252.
  if (countNonAscii(lossy) >= 2 * lengthOf(lossy, /\uFFFD+/g)) {
    return {
      text: text.replace(/[^\0-~]{2,}/g, (run, at: number) => utf8.decode(bytes.subarray(at, at + run.length))),
    };
  }
  const words = text.replace(WESTERN_PUNCTUATION, ' ');
  if (3 * lengthOf(words, GARBLED) <= countNonAscii(words)) return { text };
  return { text, warning: 'The text is not UTF-8, and looks garbled as Windows-1252. Save it as UTF-8.' };
}

const lengthOf = (text: string, pattern: RegExp): number => text.length - text.replace(pattern, '').length;

const countNonAscii = (text: string): number => lengthOf(text, /[^\0-~]+/g);
