import { depthsAt, isWithin, spotAt, type Entry, type Spot } from './outline.ts';

export type Direction = 'up' | 'down' | 'out' | 'in';

/** An item on its way to another spot. The data does not change until it is dropped. */
export class Move {
  readonly entry: Entry;
  /** The outline without the item and what is under it. */
  readonly others: Entry[];
  /** It would go before `others[gap]`. */
  gap: number;
  depth: number;
  readonly #allows: (spot: Spot) => boolean;

  constructor(entries: Entry[], entry: Entry, allows: (spot: Spot) => boolean) {
    this.entry = entry;
    this.others = entries.filter((other) => !isWithin(other, entry));
    this.gap = entry.line;
    this.depth = entry.depth;
    this.#allows = allows;
  }

  get spot(): Spot {
    return spotAt(this.others, this.gap, this.depth);
  }

  /** Goes to a gap, at the allowed depth that is nearest to the one asked for. Stays, if the gap has none. */
  aim(gap: number, depth: number): boolean {
    const [nearest] = this.#depths(gap).sort((a, b) => Math.abs(a - depth) - Math.abs(b - depth));
    if (nearest === undefined) return false;
    this.gap = gap;
    this.depth = nearest;
    return true;
  }

  /** Up and down pass a whole sibling, with all that is under it. Out also leaves the later siblings behind. */
  step(direction: Direction): void {
    const { depth, others } = this;
    if (direction === 'in') return void this.aim(this.gap, depth + 1);
    const way = direction === 'up' ? -1 : 1;
    for (let gap = direction === 'out' ? this.gap : this.gap + way; gap >= 0 && gap <= others.length; gap += way) {
      const deepest = direction === 'out' ? depth - 1 : depth;
      const fitting = this.#depths(gap).filter((other) => other <= deepest);
      if (fitting.length > 0) return void this.aim(gap, fitting.at(-1)!);
    }
  }

  #depths(gap: number): number[] {
    return depthsAt(this.others, gap).filter((depth) => this.#allows(spotAt(this.others, gap, depth)));
  }
}
