// What TypeScript should know of the tags and the events that this package adds to a page.
import type { Diagnostic } from '../src/diagnostics/index.ts';
import type { ChangeDetail, ReactiveJsonRoot } from './reactive-json-root.ts';

/** The events of `<reactive-json-root>`. */
export interface ReactiveJsonEventMap {
  'rj-ready': CustomEvent<null>;
  'rj-change': CustomEvent<ChangeDetail>;
  'rj-error': CustomEvent<Diagnostic>;
}

/** A field that a page wrote in its own HTML. Each property of its definition may be assigned. */
interface FieldElement extends HTMLElement {
  dataLocation?: string;
  [property: string]: unknown;
}

interface DataSyncElement extends HTMLElement {
  path?: string;
  [property: string]: unknown;
}

declare global {
  interface HTMLElementTagNameMap {
    'reactive-json-root': ReactiveJsonRoot;
    'rj-input': FieldElement;
    'rj-text-area-field': FieldElement;
    'rj-select-field': FieldElement;
    'rj-check-box-field': FieldElement;
    'rj-autocomplete-field': FieldElement;
    'rj-data-sync': DataSyncElement;
  }

  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges into the platform's own map.
  interface GlobalEventHandlersEventMap extends ReactiveJsonEventMap {}
}
