import { nodesBetween } from './block.ts';

const START = 'rj-view';
const END = '/rj-view';

/**
 * Marks off the place for a root's view, after its other children, and gives the anchor to build before. A root that
 * was copied as markup, as the history caches of Turbo and htmx do, brings a dead view along. That one is removed.
 */
export function openViewArea(root: Element): ChildNode {
  const [start, end] = [START, END].map((text) =>
    [...root.childNodes].find((node) => node instanceof Comment && node.data === text),
  );
  if (start && end) for (const node of nodesBetween(start, end)) node.remove();
  root.append(new Comment(START));
  return root.appendChild(new Comment(END));
}
