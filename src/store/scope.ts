import type { Key, Path } from '../base/index.ts';
import type { Cell } from './cell.ts';
import type { Filter } from './filter.ts';
import type { Runtime } from './runtime.ts';

/** What an outer view hands to all the views inside it. A feature adds its own key by merging into this interface. */
export interface Inherited {
  readonly filter?: Filter;
  /** The event that a reaction is answering. */
  readonly event?: Event;
  /** The object that a filter's condition is being asked about. */
  readonly filterable?: unknown;
  /** Reads the nearest `lang` attribute that the document writes. */
  readonly lang?: () => unknown;
  /** Where a row of the nearest list is among those that show. The calling effect follows it. */
  readonly positionOf?: (row: Cell) => number | undefined;
  /** Gives values that views can read and that the data does not hold, and `undefined` for any other place. */
  readonly computed?: (base: Cell, keys: Path) => unknown;
}

/** Where in the data a view stands. */
export class Scope {
  readonly runtime: Runtime;
  /** The view's own data: what its place in the document points at. */
  readonly own: Cell;
  /** What `~` means. */
  readonly template: Cell;
  readonly inherited: Inherited;
  /** Levels of tags and templates around it. */
  readonly depth: number;
  /** The item of the nearest row. It is not in `inherited`, which all the rows of a list share. */
  readonly row: Cell | undefined;

  constructor(runtime: Runtime, own: Cell, template = own, inherited: Inherited = {}, depth = 0, row?: Cell) {
    this.runtime = runtime;
    this.own = own;
    this.template = template;
    this.inherited = inherited;
    this.depth = depth;
    this.row = row;
  }

  /** What `~~` means. */
  get root(): Cell {
    return this.runtime.store.root;
  }

  /** The scope of a view whose own data is elsewhere. */
  enter(own: Cell, template = this.template, levels = 0): Scope {
    return new Scope(this.runtime, own, template, this.inherited, this.depth + levels, this.row);
  }

  enterRow(item: Cell): Scope {
    return new Scope(this.runtime, item, this.template, this.inherited, this.depth, item);
  }

  provide(more: Inherited): Scope {
    return new Scope(this.runtime, this.own, this.template, { ...this.inherited, ...more }, this.depth, this.row);
  }

  /** The value under a cell as this view sees it, filters applied. */
  read(base: Cell, keys: Path = []): unknown {
    const { filter, computed } = this.inherited;
    return computed?.(base, keys) ?? (filter ? filter.read(base, keys) : base.read(keys));
  }

  /** The keys of a list or map as this view sees it, for `cell.item()`. */
  keys(cell: Cell, keyPath?: Path): Key[] {
    const keys = cell.keys(keyPath);
    return this.inherited.filter?.keys(cell, keys) ?? keys;
  }
}
