// Texts that parse without an error, and still are not what their author wrote.
import type { Fields } from '../../base/index.ts';
import { yaml } from '../../document/index.ts';
import { CURLY_QUOTES, Explained, LONG_DASH, ODD_SPACE, ODD_SPACE_AFTER, type Cause } from './cause.ts';
import { scanJson } from './json.ts';
import { Lines } from './lines.ts';
import { Outline, startOf } from './outline.ts';
import { nearMiss, quote } from './suggest.ts';
import { foreignCause, isMeantAsJson, jsonCause, markupCause } from './unreadable.ts';

function refuse(cause: Cause | undefined, path?: string[]): void {
  if (cause) throw new Explained('parse', cause.message, { path, line: cause.line, column: cause.column });
}

/** Throws if YAML made something else of a text than it says to a person. */
export function refuseMisread(text: string): void {
  refuse(foreignCause(text) ?? misreadJson(text) ?? misreadYaml(text));
}

/** YAML forgives JSON a trailing comma or a bare word. A comment or a missing comma it would take for part of a text. */
function misreadJson(text: string): Cause | undefined {
  if (!isMeantAsJson(text)) return undefined;
  const { fault } = scanJson(
    text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|,(?=\s*[\]}])/g, (found) => (found === ',' ? ' ' : found)),
  );
  if (!fault) return undefined;
  const rest = text.slice(fault.offset, fault.offset + 2);
  const misread = /^(\/[/*]|[“”‘’„\u00a0])/.test(rest) || (/comma|colon/.test(fault.expected) && rest[0] !== '#');
  return misread ? jsonCause(fault, text) : undefined;
}

function misreadYaml(text: string): Cause | undefined {
  const { EVENT_ID, SCALAR_STYLE, readEvents } = yaml.code;
  const events = readEvents(text);
  const at = (offset: number, message: string): Cause => ({ message, ...new Lines(text).place(offset) });
  let documents = 0;
  for (const [index, event] of events.entries()) {
    const first = event.type === EVENT_ID.DOCUMENT ? startOf(events[index + 1]!) : -1;
    if (first >= 0 && ++documents > 1) return at(first, 'A second document starts here. Remove the "---" before it.');
    if ('anchorEnd' in event && /^#?\w+;/.test(text.slice(event.anchorStart, event.anchorEnd))) {
      return markupCause(text, new Lines(text).place(event.anchorStart).line);
    }
    if (event.type !== EVENT_ID.SCALAR || event.style !== SCALAR_STYLE.PLAIN) continue;
    const key = text.slice(event.valueStart, event.valueEnd);
    const joined = /^(type|load|what|content|renderView|templates|data):(?=\u00a0)/.exec(key)?.[0];
    if (joined) return at(event.valueStart + joined.length, ODD_SPACE_AFTER);
    if (text[event.valueEnd] !== ':') continue;
    if (key[0] === '\u00a0' || key.startsWith('-\u00a0')) return at(event.valueStart, ODD_SPACE);
    if (/^[–—]\s(type|load|what|when|label|value|src)$/.test(key)) return at(event.valueStart, LONG_DASH);
  }
  return undefined;
}

/** For a document with no `renderView`: throws if it was meant to have one. */
export function refuseNearMiss(rjBuild: Fields, text?: string): void {
  if (text !== undefined) refuse(foreignCause(text));
  const key = Object.keys(rjBuild).find(
    (name) => nearMiss(name, ['renderView']) ?? /[^\w-]renderView|renderView[^\w-]/.test(name),
  );
  if (!key) return;
  const place = text === undefined ? undefined : new Outline(text).locate([key], true);
  const message = `The document has no "renderView", but it has ${quote(key)}: did you mean "renderView"?`;
  const markup = place && markupCause(text!, place.line);
  refuse(markup ?? { message: /[“”‘’„]/.test(key) ? `${message} ${CURLY_QUOTES}` : message, ...place }, [key]);
}
