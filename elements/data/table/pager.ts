import { repeat } from 'lit/directives/repeat.js';
import type { ControlParts } from '../../../src/plugins/index.ts';
import { say } from '../../../src/values/index.ts';

/** The controls of a table: words for the arrows, and the first and the last page always among the numbers. */
export function withWords({ scope, page, count, numbers, slot, arrow, item }: ControlParts): unknown[] {
  const pages = [...new Set([0, ...numbers, count - 1])];
  return [
    arrow('Prev', page - 1, say(scope, 'rj.previous', 'Previous')),
    // Keyed, so that the focus stays on the number that was chosen as the numbers slide.
    repeat(
      pages,
      (at) => at,
      (at, index) => [at - (pages[index - 1] ?? at) > 1 ? slot('Ellipsis', {}) : undefined, item(at)],
    ),
    arrow('Next', page + 1, say(scope, 'rj.next', 'Next')),
  ];
}
