// Keeps the lists of an update within the limit on work, and sees it coming: building up to it takes too long.
import { LIMITS } from '../../src/base/index.ts';
import type { Source } from '../../src/document/index.ts';
import { currentWork, Signal, type Cell, type Scope, type Work } from '../../src/store/index.ts';
import { NOTHING, Rows, TOO_MUCH_WORK, type NodeContext, type View } from '../../src/view/index.ts';

declare module '../../src/store/scope.ts' {
  interface Inherited {
    /** The nearest Switch whose rows hold this view. */
    readonly list?: Copies;
  }
}

/** So much work is quickly done, and no lesser sample says anything about the rest. */
const SAMPLE = LIMITS.work / 20;

/** Reading this many items takes about as long as building a row. */
const READS_PER_ROW = 50;

/** From this many rows on, a change is made in bulk. */
const MANY = 50;

/** Foresees the work of a series of like steps. It trusts the lighter of two samples, so one heavy step misleads nobody. */
class Forecast {
  steps = 0;
  readonly #sample: number;
  #start?: number;
  #sampled = 0;
  #rate = 0;

  constructor(sample: number) {
    this.#sample = sample;
  }

  /** Takes the next step, and tells whether those that are left would be too much. */
  overruns(work: Work, left: number): boolean {
    const done = work.done - (this.#start ??= work.done);
    const steps = this.steps++;
    if (done < this.#sample) return work.exceeds();
    const earlier = this.#rate;
    this.#rate = done / (steps - this.#sampled);
    this.#start = work.done;
    this.#sampled = steps;
    return work.exceeds(Math.min(earlier, this.#rate) * left);
  }
}

/** What the copies of one Switch did in one update. */
class Tally extends Forecast {
  added = 0;
  refused = false;
  readonly grown = new Set<BoundedRows>();
}

/** All the copies of one Switch of a document: one in each row around it. */
interface Copies {
  rows: number;
}

const copiesOf = new WeakMap<Source, Copies>();
const tallies = new WeakMap<Work, Map<Copies | undefined, Tally>>();

/** The rows of a Switch. When they are too much, it shows none until its list next changes. */
export class BoundedRows {
  readonly #rows: Rows;
  readonly #context: NodeContext;
  readonly #copies: Copies;
  #count = 0;
  readonly #items = new Signal<Cell[]>([]);
  /** Made when `$index` is first read after a change. */
  #positions?: Map<Cell, number>;
  /** While rows are being built. */
  #building?: { work: Work; tally: Tally; forecast: Forecast };

  constructor(anchor: ChildNode, context: NodeContext, outer: Scope, row: View) {
    const { source, owner } = (this.#context = context);
    const list = (this.#copies = copiesOf.get(source) ?? { rows: 0 });
    copiesOf.set(source, list);
    const scope = outer.provide({ list, positionOf: (item) => this.#positionOf(item) });
    owner.onDispose(() => this.#resize(0));
    this.#rows = new Rows(anchor, owner, (item, parent, before, left) => {
      const { work, tally, forecast } = this.#building!;
      if (forecast.steps === 0) tally.added += left;
      if (forecast.overruns(work, left)) this.#refuse(work, tally);
      const { done } = work;
      const block = (tally.refused ? NOTHING : row).mount(scope.enterRow(item), parent, before);
      if (work.done === done) work.done++;
      return block;
    });
  }

  show(items: Cell[]): void {
    const work = currentWork();
    const all = tallies.get(work) ?? new Map<Copies | undefined, Tally>();
    const tally = all.get(this.#copies) ?? new Tally(SAMPLE);
    tallies.set(work, all.set(this.#copies, tally));
    tally.grown.delete(this);

    // There is a copy in each new row around it. With no new ones, a write or a widget's chunk may reach all the old.
    const around = this.#context.scope.inherited.list;
    const copies = all.get(around)?.added || (around?.rows ?? 0);
    const overruns = tally.overruns(work, Math.max(copies - tally.steps, 0));
    const growth = items.length - this.#count;
    if (growth > 0 && (overruns || work.exceeds(growth))) this.#refuse(work, tally);
    if (tally.refused && growth > 0) {
      work.done += items.length / READS_PER_ROW;
      return this.#clear();
    }

    // A larger sample than that of the lists inside, so that the one which multiplies is the one that goes.
    const forecast = new Forecast(SAMPLE * 2);
    this.#building = { work, tally, forecast };
    const many = Math.max(items.length, this.#count) > MANY;
    this.#resize(items.length);
    this.#positions = undefined;
    this.#items.set(items);
    if (many) this.#context.scope.runtime.host.inBulk(() => this.#rows.show(items));
    else this.#rows.show(items);
    this.#building = undefined;
    if (forecast.steps === 0) return;
    if (tally.refused) this.#clear();
    else if (work.done > SAMPLE / 5) tally.grown.add(this);
  }

  #positionOf(row: Cell): number | undefined {
    const items = this.#items.get();
    return (this.#positions ??= new Map(items.map((item, index) => [item, index]))).get(row);
  }

  /** Takes back what was built, which the browser would be slow to lay out. The first few lists of an update stay. */
  #refuse(work: Work, tally: Tally): void {
    if (tally.refused) return;
    tally.refused = true;
    this.#context.source.report('limit', `${TOO_MUCH_WORK} Show fewer at once, with "paginated" or "cardinality".`);
    for (const { grown } of work.exceeds(SAMPLE) ? tallies.get(work)!.values() : [tally]) {
      for (const rows of grown) rows.#clear();
      grown.clear();
    }
  }

  #clear(): void {
    if (this.#context.owner.disposed) return;
    this.#resize(0);
    this.#rows.show([]);
  }

  #resize(count: number): void {
    this.#copies.rows += count - this.#count;
    this.#count = count;
  }
}
