import { LIMITS, RjError, type Problem } from '../../base/index.ts';
import { CURLY_QUOTES, Explained, type Cause } from './cause.ts';
import { scanJson, type JsonFault } from './json.ts';
import { Lines } from './lines.ts';
import { yamlCause } from './yaml-causes.ts';

const USE_SRC = 'If a CMS or an editor rewrites inline text, put the document in a file and load it with "src".';

/** JSON, as opposed to YAML in braces, quotes its first key. Comments may come before that. */
export const isMeantAsJson = (text: string): boolean => /^\s*(\/[/*]|[{[]\s*(["“”„]|\/[/*]|&quot;|\\"))/.test(text);

/** Puts the cause of a failure to read a document into words that its author can act on. */
export function whyUnreadable(error: unknown, text: string | undefined, inline: boolean): unknown {
  if (!(error instanceof RjError) || error.problem.code === 'load') return error;
  const { code, message, path, line, column } = error.problem;
  const known = text === undefined || error instanceof Explained;
  const cause = known
    ? undefined
    : code === 'limit'
      ? limitCause(error.problem, text)
      : parseCause(error.problem, text);
  const found = cause ?? { message, line, column };
  const told = inline && code === 'parse' ? `${found.message} ${USE_SRC}` : found.message;
  return new RjError(code, told, { path, line: found.line, column: found.column });
}

function limitCause({ message, line, column }: Problem, text: string): Cause | undefined {
  if (text.length > LIMITS.textLength) return { message: `${message} Load the data with "additionalDataSource".` };
  if (message.startsWith('aliases')) {
    const why = 'Does an alias stand inside its own anchor, or repeat others that repeat?';
    return { message: `Aliases expand to more than ${LIMITS.values} values. ${why}`, line, column };
  }
  if (!/nest/.test(message)) return undefined;
  const { fault } = line ? { fault: undefined } : scanJson(text);
  const place = fault?.expected === 'depth' ? new Lines(text).place(fault.offset) : { line, column };
  return { message: `Values are nested more than ${LIMITS.depth} levels deep.`, ...place };
}

function parseCause(problem: Problem, text: string): Cause | undefined {
  const foreign = foreignCause(text);
  if (foreign) return foreign;
  if (/^\s*"/.test(text) && scanJson(text).top) {
    return {
      message: 'The document is one JSON string, where a map belongs. Was it encoded twice?',
      line: 1,
      column: 1,
    };
  }
  const fault = isMeantAsJson(text) ? scanJson(text).fault : undefined;
  if (fault) return markupCause(text, new Lines(text).place(fault.offset).line) ?? jsonCause(fault, text);
  const cause = markupCause(text, problem.line ?? 1) ?? yamlCause(problem, new Lines(text));
  if (cause || !/^\s*-\s/.test(text)) return cause ?? { message: problem.message, line: 1, column: 1 };
  return { message: 'The document is a list, where a map belongs. Put it under "renderView:".', line: 1, column: 1 };
}

/** What a text is, if it is not a document at all. */
export function foreignCause(text: string): Cause | undefined {
  const at = (offset: number, message: string): Cause => ({ message, ...new Lines(text).place(offset) });
  if (!/^[ \t\uFEFF]*(?!#|(?:---|\.\.\.)\s*$)\S/m.test(text)) return { message: 'The document is empty.' };
  const start = text.slice(0, 2000).trimStart();
  if (
    /^(<\?xml[^>]*>\s*)?<(!doctype|!--|html|head|body|title|h1|meta|link|script|center|div|pre)\b|^<!--/i.test(start)
  ) {
    const title = /<(?:title|h1)[^>]*>\s*([^<]{1,80})/i.exec(start)?.[1]?.trim();
    const page = `This is an HTML page${title ? ` ("${title}")` : ''}, not a YAML or JSON document.`;
    return at(0, `${page} Is the address right, and does it need a login?`);
  }
  if (/^(<br \/>\s*<b>)?(Warning|Notice|Deprecated|Fatal error)(<\/b>)?: .* on line /.test(start)) {
    return at(0, 'The server printed a PHP error before the document. Mend it, or turn "display_errors" off.');
  }
  if (/^(\{\\rtf|PK\W\W|%PDF)/.test(start))
    return at(0, 'This is not plain text. Save the document as text, in UTF-8.');
  if (start.startsWith('```')) return at(0, 'The document is inside a Markdown code fence. Remove the ``` lines.');
  if (text.slice(0, 8).includes('\0')) {
    return at(0, 'The text has zero bytes, as UTF-32 has, or UTF-16 without its byte-order mark. Save it as UTF-8.');
  }
  const conflict = text.search(/^<{7} /m);
  return conflict < 0 ? undefined : at(conflict, 'A merge conflict is still marked here. Resolve it.');
}

const MARKUP =
  /^[ \t]*<\/?p>|<(?:br ?\/?|\/p)>[ \t]*$|(?<=^|[:,[{-])[ \t]{0,80}&(?:#\d+|quot|nbsp|amp|lt|gt|[lr][sd]quo|[nm]dash);/;

/** The marks of a rich-text editor, on the line of the error or the ones before it. */
export function markupCause(text: string, around: number): Cause | undefined {
  const lines = new Lines(text);
  for (let line = Math.max(1, around - 2); line <= around; line++) {
    const found = MARKUP.exec(lines.text(line));
    if (!found) continue;
    const message = `The text has HTML in it ("${found[0].trim()}"), as a CMS or a template that escapes it adds.`;
    return { message, line, column: found.index + 1 };
  }
  return undefined;
}

export function jsonCause({ offset, expected, opened }: JsonFault, text: string): Cause {
  const lines = new Lines(text);
  const rest = text.slice(offset, offset + 200);
  const say = (message: string): Cause => ({ message: `The JSON is broken. ${message}`, ...lines.place(offset) });
  const bracket = opened === undefined ? '' : `"${text[opened]}" of line ${lines.place(opened).line}`;
  if (rest === '') return say(`It ends before the ${bracket} is closed. Was it cut short?`);
  if (/^[“”‘’„]/.test(rest)) return say(CURLY_QUOTES);
  if (/^\/[/*]/.test(rest)) return say('JSON has no comments: remove this one, or write the document in YAML.');
  if (/^[\u00a0\u2000-\u200b]/.test(rest)) return say('This is a non-breaking or invisible space: use a plain one.');
  if (expected === 'end')
    return say('There is more text after the end of the document. Is a bracket closed too early?');
  if (expected === 'colon') return say('A colon is missing after the key.');
  if (expected === 'comma') {
    if (/^[\]}]/.test(rest)) return say(`This "${rest[0]}" does not close the ${bracket}.`);
    return say(
      `A comma is missing before this${text[offset - 1] === '"' ? ', or a quote inside a text lacks its \\' : ''}.`,
    );
  }
  if (rest[0] === '"') return say('This text is not closed on its line, or has a tab or a lone backslash in it.');
  if (/^[\]},]/.test(rest) && /,\s*$/.test(text.slice(Math.max(0, offset - 200), offset))) {
    return say('There is a comma too many before this.');
  }
  return say(
    expected === 'key' ? 'A key in double quotes belongs here.' : 'A value belongs here, and text needs double quotes.',
  );
}
