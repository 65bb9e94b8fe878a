import { toPlain, type Fields, type Path } from '../base/index.ts';
import { splitPath } from './reference.ts';
import type { Getter } from './value.ts';

const PLACEHOLDER = /^<reactive-json:event(-new-value)?>(?:\.([^]*))?$/;

/** An event's properties live on prototypes, so its paths cannot be limited to own keys. These lead out of the event. */
const OUT_OF_BOUNDS =
  /^(__proto__|constructor|prototype|ownerDocument|defaultView|view|contentWindow|contentDocument)$/;

export const isPlaceholder = (value: unknown): value is string =>
  typeof value === 'string' && value[0] === '<' && PLACEHOLDER.test(value);

/** Outside a reaction there is no event, and the placeholder stays the text that it is. */
export function compilePlaceholder(text: string): Getter {
  return ({ inherited }) => ('event' in inherited ? readPlaceholder(text, inherited.event) : text);
}

export function readPlaceholder(text: string, event: Event | undefined): unknown {
  const [, newValue, path = ''] = PLACEHOLDER.exec(text) ?? [];
  if (!event || (!newValue && !path)) return undefined;
  return toPlain(followEvent(newValue ? newValueOf(event) : event, splitPath(path)));
}

/** What a path leads to in an event, or in a part of one. It is not plain data yet. */
export function followEvent(value: unknown, path: Path): unknown {
  for (const key of path) {
    if (typeof value !== 'object' || value === null || OUT_OF_BOUNDS.test(String(key))) return undefined;
    value = (value as Fields)[key];
    // By name, because `instanceof` misses those of another frame, such as the source of a message.
    if (/(Window|Document)]$/.test(Object.prototype.toString.call(value))) return undefined;
  }
  return typeof value === 'function' ? undefined : value;
}

function newValueOf(event: Event): unknown {
  const detail: unknown = event instanceof CustomEvent ? event.detail : undefined;
  if (typeof detail === 'object' && detail !== null && 'value' in detail) return detail.value;
  const control = event.target as Partial<HTMLInputElement> | null;
  if (control?.type === 'checkbox') return control.checked;
  if (control?.type === 'radio') return control.checked ? control.value : undefined;
  return control?.value ?? control?.checked;
}
