import {
  constructFromEvents,
  CORE_SCHEMA,
  EVENT_ID,
  intCoreTag,
  mapTag,
  mergeTag,
  parseEvents,
  seqTag,
  strTag,
  YAMLException,
  type Event,
} from 'js-yaml';
import { LIMITS, RjError } from '../base/index.ts';
import { isLongInteger } from './json.ts';
import { Layout } from './yaml-layout.ts';

// For finding lines, which is done in a chunk that must not bring the parser along.
export { EVENT_ID, getScalarValue, SCALAR_STYLE } from 'js-yaml';

const integerTag = {
  ...intCoreTag,
  resolve: (...written: Parameters<typeof intCoreTag.resolve>): unknown =>
    isLongInteger(written[0]) ? written[0] : intCoreTag.resolve(...written),
};

/** The tags of YAML 1.1 that JSON has no value for leave what they mark as it is written. */
const olderTags = Object.entries({ binary: strTag, timestamp: strTag, set: mapTag, omap: seqTag, pairs: seqTag }).map(
  ([name, tag]) => ({ ...tag, tagName: `tag:yaml.org,2002:${name}` }),
);

const SCHEMA = CORE_SCHEMA.withTags(mergeTag, integerTag, ...olderTags);

/** The parser counts a scalar, and a key that it tries, as levels. The exact limit is applied to the result. */
const readStrictly = (text: string): Event[] => parseEvents(text, { maxDepth: LIMITS.depth + 3 });

/** The events of a text. Their offsets, and that of a fault, are those of the text as it is written. */
export function readEvents(text: string): Event[] {
  try {
    return readStrictly(text);
  } catch (error) {
    const layout = new Layout(text);
    if (layout.text === text) throw error;
    return readLaidOut(layout, text);
  }
}

function readLaidOut(layout: Layout, text: string): Event[] {
  try {
    const events = readStrictly(layout.text);
    for (const event of events) {
      for (const [key, offset] of Object.entries(event)) {
        if (/(^start|Start|End)$/.test(key) && typeof offset === 'number' && offset > 0) {
          Reflect.set(event, key, layout.toWritten(offset));
        }
      }
    }
    return events;
  } catch (error) {
    if (!(error instanceof YAMLException) || !error.mark) throw error;
    return YAMLException.throwAt(text, layout.toWritten(error.mark.position), error.reason);
  }
}

/** The documents in a text, but for the empty ones. */
export function parseYaml(text: string): unknown[] {
  try {
    const events = readEvents(text);
    limitExpansion(events, text);
    // Merged keys are among the values that were just counted.
    const all = constructFromEvents(events, { source: text, schema: SCHEMA, maxTotalMergeKeys: -1 });
    return all.filter((document) => document !== null);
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
