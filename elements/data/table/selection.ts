import { isBlank, isText, toList, type Path } from '../../../src/base/index.ts';
import type { Source } from '../../../src/document/index.ts';
import { Computed, type Cell } from '../../../src/store/index.ts';

declare module '../../../src/store/scope.ts' {
  interface Inherited {
    /** What is chosen in the nearest DataTable. */
    readonly selection?: Selection;
  }
}

type ItemKey = string | number;

/** The keys of the chosen items. They are compared as text, which is what an address gives back. */
export class Selection {
  readonly #cell: Cell;
  readonly #keyPath: Path;
  readonly #source: Source;
  readonly #chosen = new Computed(() => new Set(this.#stored().filter(isText).map(String)));

  constructor(cell: Cell, keyPath: Path, source: Source) {
    this.#cell = cell;
    this.#keyPath = keyPath;
    this.#source = source;
  }

  /** An item that is only text or a number is its own key. */
  keyOf(item: Cell): ItemKey | undefined {
    const key = isText(item.value) ? item.get() : item.read(this.#keyPath);
    if (isText(key)) return key;
    this.#source.report(
      'bad-value',
      `An item has no "${this.#keyPath.join('.')}", so it cannot be chosen. Name what identifies it in "key".`,
    );
    return undefined;
  }

  keysOf(items: Cell[]): ItemKey[] {
    return items.flatMap((item) => this.keyOf(item) ?? []);
  }

  has(key: ItemKey | undefined): boolean {
    return key !== undefined && this.#chosen.get().has(String(key));
  }

  /** Adds or removes these items, and leaves all other keys as they are. */
  choose(items: Cell[], chosen: boolean): void {
    const keys = new Map(this.keysOf(items).map((key) => [String(key), key]));
    const stored = this.#stored();
    const among = (key: unknown): boolean => isText(key) && keys.has(String(key));
    if (chosen) for (const key of stored.filter(among)) keys.delete(String(key));
    this.#source.attempt(() =>
      this.#cell.write(chosen ? [...stored, ...keys.values()] : stored.filter((key) => !among(key))),
    );
  }

  #stored(): unknown[] {
    const value = this.#cell.get();
    return isBlank(value) ? [] : toList(value);
  }
}
