import type { Problem } from '../../base/index.ts';
import { CURLY_QUOTES, LONG_DASH, ODD_SPACE, ODD_SPACE_AFTER, type Cause } from './cause.ts';
import type { Lines } from './lines.ts';

const INDENTATION = 'The indentation is wrong: the keys of a map line up, and so do the dashes of a list.';

/** What a line may show that the parser does not name, or names only on a later line. */
const IN_A_LINE: [RegExp, string][] = [
  [/(?<=^ {0,200}(?:- +)?)\t(?=\s*[^\s#])/, 'The line is indented with a tab, which YAML does not allow. Use spaces.'],
  [/(?<=^[ -]{0,200})[\u00a0\u2000-\u200b\u3000]/, ODD_SPACE],
  [/(?<=^[ -]{0,200}\w{1,40}:)\u00a0/, ODD_SPACE_AFTER],
  [/(?<=^ {0,200})[–—•] /, LONG_DASH],
  [/(?<=^ {0,200}(?:- )?|[:,[{] ?)[“”‘’„]/, CURLY_QUOTES],
  [/(?<=^ {0,200})-(?=[a-z]+:)/i, 'A space is missing after the dash.'],
  [/(?<=^[ -]{0,200}[a-z]{1,40}):(?=[^\s/:])/i, 'A space is missing after the colon.'],
  [/(?<=: |- )\{[{%]/, 'This looks like a tag of a template engine that was not filled in. If it is text, quote it.'],
];

/** By the parser's own reason. */
const REASONS: [RegExp, string][] = [
  [/^duplicated mapping key/, 'This key is in the map already. Remove one, or start a new list item with "- ".'],
  [/^unidentified alias/, 'No anchor (&name) comes before this alias. If it is text that starts with "*", quote it.'],
  [/^unknown \w+ tag|tag (suffix|name|handle)/, 'YAML reads "!" as a tag here. If it is text, quote it.'],
  [/escape sequence|hexadecimal/, 'A backslash between double quotes must be doubled. Or use single quotes.'],
  [/non-printable|null byte|valid JSON character/, 'There is a control character here, which YAML does not allow.'],
  [/^missed comma/, 'A comma or a closing bracket is missing here.'],
  [/^cannot merge/, '"<<" takes a map or a list of maps, such as "<<: *base".'],
  [/complex keys/, 'A list or a map stands where a key belongs. If it is text with brackets, quote it.'],
  [/line break is expected/, 'YAML reads ">" and "|" as the start of a block of text. Put quotes around this one.'],
  [/expected ':'|multiline key/, 'A key lacks its colon, on this line or the one before.'],
  [/^tab characters/, 'The line is indented with a tab, which YAML does not allow. Use spaces.'],
];

/** A generated document may be all on one line. */
const MOST_COLUMNS = 2000;

/** Why the YAML parser stopped, in an author's terms, and at the place to mend. */
export function yamlCause({ message: reason, line, column = 1 }: Problem, lines: Lines): Cause | undefined {
  const inLine = (at: number): Cause | undefined => {
    for (const [pattern, message] of IN_A_LINE) {
      const index = lines.text(at).slice(0, MOST_COLUMNS).search(pattern);
      if (index >= 0) return { message, line: at, column: index + 1 };
    }
    return undefined;
  };
  if (!line) return inLine(1);
  const here = (message: string): Cause => ({ message, line, column });
  const named = REASONS.find(([pattern]) => pattern.test(reason))?.[1];
  if (named && /^(duplicated|unidentified|unknown|cannot)/.test(reason)) return here(named);
  const unclosed = /quoted scalar|flow collection$|deficient/.test(reason) ? findUnclosed(lines, line) : undefined;
  const cause = unclosed ?? inLine(line) ?? (named ? here(named) : inLine(line - 1));
  if (cause) return cause;

  const text = lines.text(line);
  const [before, rest] = [text.slice(Math.max(0, column - MOST_COLUMNS), column - 1), text.slice(column - 1)];
  if (/^[@`%]/.test(rest)) return here(`Text that starts with "${rest[0]}" needs quotes.`);
  if (rest[0] === ':' && before.includes(': ')) return here('Text with ": " in it needs quotes.');
  if (/: *$/.test(before) && rest.startsWith('- '))
    return here('A list starts on a line of its own. Were line breaks lost?');
  if (/: +["'[{]/.test(before)) {
    return here(
      'There is more after the closing quote or bracket. Put quotes around the whole text, and escape those in it.',
    );
  }
  if (/indentation|end of the stream/.test(reason))
    return { message: INDENTATION, line, column: text.search(/\S|$/) + 1 };
  return here(`The YAML is broken: ${reason}.`);
}

/** The parser notices a quote or a bracket that is not closed only when the text cannot go on. */
function findUnclosed(lines: Lines, from: number): Cause | undefined {
  for (let line = from; line > Math.max(0, from - 200); line--) {
    const text = lines.text(line).slice(0, MOST_COLUMNS);
    const open: number[] = [];
    for (const { 0: token, index } of text.matchAll(
      /(?<=^|[\s:,[{])(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|["'])|[[\]{}]/g,
    )) {
      if (token === ']' || token === '}') open.pop();
      else if (token.length === 1) open.push(index);
    }
    const start = open.find((index) => /["']/.test(text[index]!)) ?? open.at(-1);
    if (start === undefined) continue;
    const message = `This ${text[start]} is not closed, or a line inside it is not indented enough.`;
    return {
      message: /[”’]/.test(text.slice(start)) ? `${message} ${CURLY_QUOTES}` : message,
      line,
      column: start + 1,
    };
  }
  return undefined;
}
