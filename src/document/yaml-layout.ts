// Most parsers let the lines inside brackets or quotes start anywhere, and ours holds them to the letter of YAML 1.2.
// So a text that it refuses is laid out again. White space there means nothing, and no value changes.
import { LIMITS } from '../base/index.ts';

const QUOTED = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"|'[^']*(?:''[^']*)*'`;
const PROPERTIES = String.raw`(?:[&!]\S*[ \t]+)*`;
const KEY = String.raw`(?:"[^"\r\n]*"[ \t]*|'[^'\r\n]*'[ \t]*|[^\s"'[{#|>&!](?:(?![ \t]#).)*?):(?:[ \t]+|$)`;

/** A line up to its value: the indentation, the dashes, and the key. */
const HEAD = new RegExp(String.raw`( *)((?:[-?:](?: +|$))*)(${PROPERTIES}${KEY})?${PROPERTIES}`, 'my');
const REST_OF_LINE = /[^\r\n]*(?:\r\n?|\n|$)/y;

/** Inside brackets: a quoted text, a comment, an anchor or a tag, a plain text, or any one character. */
const TOKEN = new RegExp(
  String.raw`${QUOTED}|#.*|[&!][^\s,[\]{}]*|[^\s,:[\]{}"'](?:[^\s,:[\]{}]|:(?![\s,[\]{}])|[ \t]+(?=[^\s#]))*|[^]`,
  'y',
);

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray {
  pattern.lastIndex = offset;
  return pattern.exec(text)!;
}

/** Where the bracket or the quote at `start` is closed, if it is, and if no more than a comment follows. */
function endOfFlow(text: string, start: number): number | undefined {
  let offset = start;
  let depth = 0;
  do {
    if (offset === text.length) return undefined;
    const [token] = matchAt(TOKEN, text, offset);
    if (token === '"' || token === "'") return undefined;
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth--;
    offset += token.length;
  } while (depth > 0);
  return /^\s*(#|$)/.test(matchAt(REST_OF_LINE, text, offset)[0]) ? offset : undefined;
}

/** A text with the spaces that the strict parser asks for, and the way back to the offsets of the written one. */
export class Layout {
  text = '';
  readonly #written: string;
  /** How much of the written text is in `text`. */
  #copied = 0;
  /** Each run of added spaces: where it ends in `text`, and where it stands in the written text. */
  readonly #gaps = [{ end: 0, at: 0 }];

  constructor(written: string) {
    this.#written = written;
    this.#layOut();
    this.#copy(written.length);
  }

  toWritten(offset: number): number {
    const gaps = this.#gaps;
    let [low, high] = [0, gaps.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (gaps[middle]!.end <= offset) low = middle;
      else high = middle;
    }
    return Math.min(gaps[low]!.at + offset - gaps[low]!.end, gaps[high]?.at ?? Infinity);
  }

  #layOut(): void {
    const written = this.#written;
    /** The column of the key or the dash that the next value belongs to. */
    let owner = -1;
    let inText = false;
    for (let offset = 0; offset < written.length; offset += matchAt(REST_OF_LINE, written, offset)[0].length) {
      const [line] = matchAt(REST_OF_LINE, written, offset);
      // The further lines of a text may hold any bracket.
      if (/^\s*(#|$)/.test(line) || (inText && line.search(/[^ ]/) > owner)) continue;
      const [head, indent = '', dashes = '', key] = matchAt(HEAD, written, offset);
      if (key || dashes) owner = indent.length + (key ? dashes.length : dashes.trimEnd().length - 1);
      const value = line.slice(head.length);
      inText = /^(?!---|\.\.\.|[&!]\S*\s*$)[^\s#"'[{]/.test(value);
      if (!/^["'[{]/.test(value)) continue;
      const end = endOfFlow(written, offset + head.length);
      if (end === undefined) return;
      this.#copy(offset + indent.length + dashes.length);
      this.#indent(end, owner + 1);
      offset = end;
    }
  }

  /** Copies a value in brackets or quotes, with each further line at `column` at least. */
  #indent(end: number, column: number): void {
    const start = this.#copied;
    for (const { 0: lead, index } of this.#written.slice(start, end).matchAll(/[\r\n][ \t]*(?=\S|$)(?!---\s)/g)) {
      this.#copy(start + index + 1, true);
      this.#pad(column - (lead.length - 1));
    }
    this.#copy(end, true);
    if (this.#written[end] === '#') this.#pad(1);
  }

  #copy(end: number, withoutTabs = false): void {
    const piece = this.#written.slice(this.#copied, end);
    this.text += withoutTabs ? piece.replaceAll('\t', ' ') : piece;
    this.#copied = end;
  }

  #pad(spaces: number): void {
    if (spaces <= 0 || this.text.length + spaces > 2 * LIMITS.textLength) return;
    this.text += ' '.repeat(spaces);
    this.#gaps.push({ end: this.text.length, at: this.#copied });
  }
}
