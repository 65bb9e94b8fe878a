import { say } from '../../../src/values/index.ts';
import type { Direction } from './move.ts';
import type { Entry } from './outline.ts';
import type { Sorter } from './sorter.ts';

/** Answers a key pressed on the row of an entry. Returns whether it meant something. */
export function answerKey(event: KeyboardEvent, entry: Entry, sorter: Sorter): boolean {
  if (event.ctrlKey || event.metaKey) return false;
  const [ArrowLeft, ArrowRight]: Direction[] = sorter.inward > 0 ? ['out', 'in'] : ['in', 'out'];
  const arrows: Record<string, Direction | undefined> = { ArrowUp: 'up', ArrowDown: 'down', ArrowLeft, ArrowRight };
  const direction = arrows[event.key];
  if (sorter.move) return steer(event.key, direction, sorter);
  if (direction && event.altKey) {
    sorter.start(entry.cell)?.step(direction);
    sorter.drop();
  } else if (event.key === ' ') {
    if (sorter.start(entry.cell))
      sorter.view.announce(
        say(sorter.model.scope, 'rj.pickedUp', 'Picked up. Arrow keys move, Space drops, Escape cancels.'),
      );
  } else return navigate(direction ?? event.key, entry, sorter);
  return true;
}

function steer(key: string, direction: Direction | undefined, sorter: Sorter): boolean {
  if (direction) {
    sorter.move!.step(direction);
    sorter.showSpot().scrollIntoView({ block: 'nearest' });
    sorter.view.announce(sorter.describe());
  } else if (key === ' ' || key === 'Enter') sorter.drop();
  else if (key === 'Escape') sorter.cancel();
  else return false;
  return true;
}

function navigate(key: string, entry: Entry, { model, view }: Sorter): boolean {
  const { entries } = model;
  const at = entry.line;
  const open = entry.childCount > 0 && !entry.collapsed;
  if (key === 'Enter' || (key === 'out' && open) || (key === 'in' && !open)) model.toggle(entry.cell);
  else if (key === 'down' || key === 'in') view.focus(entries[at + 1]?.cell);
  else if (key === 'up') view.focus(entries[at - 1]?.cell);
  else if (key === 'out') view.focus(entry.parent?.cell);
  else if (key === 'Home' || key === 'End') view.focus(entries.at(key === 'Home' ? 0 : -1)?.cell);
  else if (key.length === 1) {
    const starts = ({ cell }: Entry): unknown =>
      view.rowOf(cell)?.innerText.trim().toLowerCase().startsWith(key.toLowerCase());
    view.focus([...entries.slice(at + 1), ...entries.slice(0, at)].find(starts)?.cell);
  } else return false;
  return true;
}
