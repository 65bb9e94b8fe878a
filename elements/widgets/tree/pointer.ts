import type { Cell } from '../../../src/store/index.ts';
import type { Move } from './move.ts';
import type { Sorter } from './sorter.ts';

/** Pixels that the pointer travels before a press counts as a drag. */
const THRESHOLD = 4;
/** Within this many pixels of an edge, a drag scrolls. */
const EDGE = 32;

/** Follows a press on an item, which becomes a drag if it travels. */
export function followPress(press: PointerEvent, cell: Cell, sorter: Sorter): void {
  const { list } = sorter.view;
  const page = list.ownerDocument;
  const ended = new AbortController();
  const on = (type: 'pointermove' | 'pointerup' | 'pointercancel', listener: (event: PointerEvent) => void): void => {
    const options = { capture: true, signal: ended.signal };
    page.addEventListener(type, (event) => event.pointerId === press.pointerId && listener(event), options);
  };
  let move: Move | undefined;
  let last = press;

  const aim = (): void => {
    if (!move || sorter.move !== move) return;
    const levels = Math.round(((last.clientX - press.clientX) * sorter.inward) / sorter.model.indentation);
    move.aim(gapAt(last.clientY, move, sorter), move.entry.depth + levels);
    sorter.showSpot();
  };
  const keepScrolling = (): void => {
    if (sorter.move !== move) return;
    scrollNear(last.clientY, list);
    aim();
    requestAnimationFrame(keepScrolling);
  };

  on('pointermove', (event) => {
    last = event;
    if (move) return aim();
    if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < THRESHOLD) return;
    move = sorter.start(cell);
    if (!move) return ended.abort();
    page.getSelection()?.removeAllRanges();
    // The keys of a move, Escape among them, are heard on its row.
    sorter.view.rowOf(cell)?.focus({ preventScroll: true });
    keepScrolling();
  });
  on('pointerup', () => {
    ended.abort();
    if (!move) return;
    swallowClick(page);
    if (sorter.move === move) sorter.drop();
  });
  on('pointercancel', () => {
    ended.abort();
    if (sorter.move === move) sorter.cancel();
  });
}

/** The gap before the first row whose middle is below `y`. */
function gapAt(y: number, { others }: Move, { view }: Sorter): number {
  let [low, high] = [0, others.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const { top, height } = view.rowOf(others[middle]!.cell)!.getBoundingClientRect();
    if (top + height / 2 < y) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Scrolls the nearest box that hides more of the tree past the edge that the pointer is at. */
function scrollNear(y: number, list: HTMLElement): void {
  const tree = list.getBoundingClientRect();
  for (let box: Element | null = list; box; box = box.parentElement) {
    const isPage = box === list.ownerDocument.scrollingElement;
    const { top, bottom } = isPage ? { top: 0, bottom: innerHeight } : box.getBoundingClientRect();
    const up = y < top + EDGE && (box === list || tree.top < top);
    const down = y > bottom - EDGE && (box === list || tree.bottom > bottom);
    const before = box.scrollTop;
    if (up || down) box.scrollBy({ top: up ? -8 : 8, behavior: 'instant' });
    if (box.scrollTop !== before) return;
  }
}

/** The end of a drag is also a click, which would collapse the item or run a reaction. */
function swallowClick(page: Document): void {
  const swallow = (event: Event): void => event.stopPropagation();
  page.addEventListener('click', swallow, { capture: true, once: true });
  setTimeout(() => page.removeEventListener('click', swallow, true));
}
