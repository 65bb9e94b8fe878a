import type { Event } from 'js-yaml';
import type { Path } from '../../base/index.ts';
import { yaml } from '../../document/index.ts';
import { scanJson } from './json.ts';
import { Lines, type Place } from './lines.ts';

/** Where a value is written. An alias is the very spot of its anchor. */
export interface Spot {
  readonly start: number;
  /** A scalar that has no quotes and no tag, as it is written. */
  readonly plain?: string;
  readonly entries?: Map<string, Entry>;
  /** The maps that `<<` brings in. */
  merged?: Spot[];
}

export interface Entry {
  /** An item of a list has no key. */
  readonly keyStart?: number;
  readonly spot: Spot;
  /** JSON lets a key be written again, and drops the earlier value. */
  readonly repeated?: boolean;
}

/** The places of the values in a text that was read without an error. */
export class Outline {
  readonly lines: Lines;
  readonly top: Spot | undefined;

  constructor(text: string) {
    this.lines = new Lines(text);
    this.top = scanJson(text).top ?? (yaml.loaded && outlineYaml(text, yaml.loaded.readEvents(text)));
  }

  /** The place of a path, or of as much of it as is written. */
  locate(path: Path, atKey = false): Place | undefined {
    let entry: Entry | undefined = this.top && { spot: this.top };
    if (!entry) return undefined;
    for (const key of path) {
      const next = find(entry.spot, String(key), new Set());
      if (!next) break;
      entry = next;
    }
    const { spot, keyStart } = entry;
    // Anything before its key is an alias, and a mistake in one is mended at its anchor.
    if (keyStart === undefined || (!atKey && spot.start >= 0 && spot.start < keyStart)) {
      return this.lines.place(Math.max(0, spot.start));
    }
    const [value, key] = [this.lines.place(spot.start), this.lines.place(keyStart)];
    return !atKey && spot.start >= 0 && value.line === key.line ? value : key;
  }
}

function find(spot: Spot, key: string, visited: Set<Spot>): Entry | undefined {
  let entry = spot.entries?.get(key);
  for (const other of spot.merged ?? []) {
    if (!entry && !visited.has(other)) entry = find(other, key, visited.add(other));
  }
  return entry;
}

/** Where the node of an event starts, its opening quote included; -1 for an empty one. */
export function startOf(event: Event): number {
  if ('start' in event) return event.start;
  if (!('valueStart' in event)) return 'anchorStart' in event ? event.anchorStart - 1 : -1;
  const { SINGLE_QUOTED, DOUBLE_QUOTED } = yaml.code.SCALAR_STYLE;
  return event.valueStart - (event.style === SINGLE_QUOTED || event.style === DOUBLE_QUOTED ? 1 : 0);
}

function outlineYaml(text: string, events: Event[]): Spot | undefined {
  const { EVENT_ID, SCALAR_STYLE, getScalarValue } = yaml.code;
  const anchors = new Map<string, Spot>();
  const lists = new WeakSet<Spot>();
  const open: { spot: Spot; key?: { name: string; start: number } }[] = [];
  let top: Spot | undefined;
  for (const event of events) {
    if (event.type === EVENT_ID.POP) open.pop();
    if (event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) continue;
    const anchor = text.slice(event.anchorStart, event.anchorEnd);
    const start = startOf(event);
    const scalar = event.type === EVENT_ID.SCALAR ? event : undefined;
    const plain = scalar?.style === SCALAR_STYLE.PLAIN && scalar.tagStart < 0;
    let spot: Spot;
    if (event.type === EVENT_ID.ALIAS) spot = anchors.get(anchor) ?? { start };
    else if (scalar) spot = { start, plain: plain ? text.slice(scalar.valueStart, scalar.valueEnd) : undefined };
    else spot = { start, entries: new Map() };
    if (anchor) anchors.set(anchor, spot);
    if (event.type === EVENT_ID.SEQUENCE) lists.add(spot);

    const parent = open.at(-1);
    if (!parent) top ??= spot.entries && spot;
    else if (lists.has(parent.spot)) parent.spot.entries!.set(String(parent.spot.entries!.size), { spot });
    else if (!parent.key) parent.key = { name: scalar ? getScalarValue(text, scalar) : (spot.plain ?? ''), start };
    else {
      const { name, start: keyStart } = parent.key;
      // The items of a list of maps come later, so the list stands in for them until it is complete.
      if (name === '<<') (parent.spot.merged ??= []).push(lists.has(spot) ? mergeList(spot) : spot);
      else parent.spot.entries!.set(name, { keyStart, spot });
      parent.key = undefined;
    }
    if ('start' in event) open.push({ spot });
  }
  return top;
}

const mergeList = (list: Spot): Spot => ({
  start: list.start,
  get merged() {
    return [...list.entries!.values()].map(({ spot }) => spot);
  },
});
