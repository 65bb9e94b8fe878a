// The reference's library is older than RFC 9535, and reads patterns that the standard spells in another way.

const QUOTED = String.raw`'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"`;
const PIECE = new RegExp(`${QUOTED}|[^]`, 'g');
const POSITION = String.raw`0|[1-9]\d{0,14}`;

/** Replaces the matches of a pattern, but not inside a quoted text. */
export const outsideQuotes = (text: string, pattern: RegExp, replace: (match: string) => string): string =>
  text.replace(new RegExp(`(${QUOTED})|${pattern.source}`, 'g'), (match, quoted?: string) => quoted ?? replace(match));

/** The start of a pattern, then each of its steps: `.name`, `..name`, `[…]` or `..[…]`. */
function split(pattern: string): string[] {
  const steps = [''];
  let depth = 0;
  for (const [piece] of pattern.matchAll(PIECE)) {
    const last = steps.at(-1)!;
    const continues = last === '.' ? piece === '.' : last === '..';
    if (depth === 0 && /^[.[]$/.test(piece) && !continues) steps.push(piece);
    else steps[steps.length - 1] += piece;
    if (piece === '[') depth++;
    else if (piece === ']') depth--;
  }
  return steps;
}

/** The standard tells a position from a key that is a number. JavaScript does not, so both are asked for. */
const either = (digits: string): string =>
  new RegExp(`^(${POSITION})$`).test(digits) ? `${digits},'${digits}'` : `'${digits}'`;

function toStandardStep(step: string): string {
  const [, dots = '', digits] = /^(?:(\.\.)|\.)(\d+)$/.exec(step) ?? [];
  if (digits) return `${dots}[${either(digits)}]`;
  if (/^\.*\[\s*\?/.test(step)) {
    // A number such as 1.5 is matched whole, so that its fraction is not taken for a key.
    return outsideQuotes(step, /(?<![\w.])\d+\.\d+|\.\d+\b/, (match) =>
      match[0] === '.' ? `['${match.slice(1)}']` : match,
    );
  }
  return step
    .replace(/(?<=^\.*\[)\(\s*@\.length\s*-\s*([1-9]\d*)\s*\)(?=\]$)/, '-$1')
    .replace(
      new RegExp(String.raw`(?<=[[,]\s*)(['"]?)(${POSITION})\1(?=\s*[,\]])|${QUOTED}`, 'g'),
      (match, _, key?: string) => (key ? either(key) : match),
    );
}

/** A pattern in the standard's spelling, in pieces: its `$`, and one for each segment. */
export function toSteps(pattern: string): string[] {
  const trimmed = pattern.trim();
  const [start, ...steps] = split(/^[\w*]/.test(trimmed) ? `$.${trimmed}` : trimmed);
  return [start!, ...steps.map(toStandardStep)];
}
