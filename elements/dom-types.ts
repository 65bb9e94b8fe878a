// What TypeScript should know of the tags and the events that this package adds to a page.
import type { Diagnostic } from '../src/document/reporter.ts';
import type { ChangeDetail, ReactiveJsonRoot } from './reactive-json-root.ts';

/** The events of `<reactive-json-root>`. */
export interface ReactiveJsonEventMap {
  'rj-ready': CustomEvent<null>;
  'rj-change': CustomEvent<ChangeDetail>;
  'rj-error': CustomEvent<Diagnostic>;
}

declare global {
  interface HTMLElementTagNameMap {
    'reactive-json-root': ReactiveJsonRoot;
  }

  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges into the platform's own map.
  interface GlobalEventHandlersEventMap extends ReactiveJsonEventMap {}
}
