import { constructFromEvents, CORE_SCHEMA, EVENT_ID, mergeTag, parseEvents, YAMLException, type Event } from 'js-yaml';
import { LIMITS } from '../limits.ts';
import { RjError } from '../problems.ts';
import { loadAdvice } from './load-advice.ts';

// For finding lines, which is done in a chunk that must not bring the parser along.
export { EVENT_ID, getScalarValue, SCALAR_STYLE } from 'js-yaml';

const SCHEMA = CORE_SCHEMA.withTags(mergeTag);

/** Text that YAML may read without complaint, though not as it was meant: broken JSON, or an editor's typography. */
const DOUBTFUL = /^\s*[{/]|(?:^|\n|\r)[ -]*[\u00a0–—]|:\u00a0|[:,[{-] *&#?\w+;/;

/** The parser counts a scalar, and a key that it tries, as levels. The exact limit is applied to the result. */
export const readEvents = (text: string): Event[] => parseEvents(text, { maxDepth: LIMITS.depth + 3 });

export async function parseYaml(text: string): Promise<unknown> {
  try {
    const events = readEvents(text);
    limitExpansion(events, text);
    // Merged keys are among the values that were just counted.
    const all = constructFromEvents(events, { source: text, schema: SCHEMA, maxTotalMergeKeys: -1 });
    const documents = all.filter((document) => document !== null);
    if (documents.length > 1 || DOUBTFUL.test(text)) (await loadAdvice())?.refuseMisread(text, events);
    if (documents.length > 1) throw new RjError('parse', 'The text holds several documents.');
    return documents[0];
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const { reason, mark } = error;
    const place = mark && { line: mark.line + 1, column: mark.column + 1 };
    throw new RjError(/^(nesting|aliases) /.test(reason) ? 'limit' : 'parse', reason, place);
  }
}

/** Counts what aliases and merge keys would expand to, without expanding them. */
function limitExpansion(events: Event[], text: string): void {
  const sizes = new Map<string, number>();
  const open: { anchor: string; before: number; isMap: boolean; children: number }[] = [];
  let total = 0;
  for (const event of events) {
    if (event.type === EVENT_ID.POP) {
      const closed = open.pop();
      if (closed) sizes.set(closed.anchor, total - closed.before);
    } else if (event.type !== EVENT_ID.DOCUMENT) {
      const anchor = text.slice(event.anchorStart, event.anchorEnd);
      const parent = open.at(-1);
      if (event.type === EVENT_ID.ALIAS) {
        total += sizes.get(anchor) ?? 0;
        if (total > LIMITS.values) YAMLException.throwAt(text, event.anchorStart - 1, 'aliases expand too far');
      } else if (event.type === EVENT_ID.SCALAR) {
        // A long text weighs more, because the page has to hold each copy of it.
        sizes.set(anchor, 1 + ((event.valueEnd - event.valueStart) >> 6));
        if (!parent?.isMap || parent.children % 2) total++;
      } else {
        // An alias inside its own anchor has no end.
        sizes.set(anchor, Infinity);
        open.push({ anchor, before: total++, isMap: event.type === EVENT_ID.MAPPING, children: 0 });
      }
      if (parent) parent.children++;
    }
  }
}
