import { isRecord, type Path } from '../../src/base/index.ts';
import { Computed, type Cell } from '../../src/store/index.ts';
import { faultOf, type Words } from './model/faults.ts';
import { folds, isOptional } from './model/folding.ts';
import type { Member } from './model/members.ts';
import { Shape } from './model/shape.ts';
import { fits, isLeftOver, settle } from './model/values.ts';

/** One value of the form, with the rules that hold for it now. An effect follows what it reads here. */
export class Slot {
  readonly cell: Cell;
  readonly parent: Slot | undefined;
  /** It is in a row of a list or a map. */
  readonly isItem: boolean;
  #member: Member;
  // Each wakes its readers only when it differs, so that a keystroke costs the fields beside it nothing.
  readonly #shape = new Computed(() => settle(this.member, this.#outline ?? this.#standIn).shape);
  readonly #begun = new Computed(() => this.#outline != null);
  readonly #asks = new Computed((): boolean =>
    this.begun ? fits(this.shape, this.#outline) : !this.optional && !this.folded && (this.parent?.asks ?? true),
  );

  constructor(cell: Cell, member: Member, parent?: Slot) {
    this.cell = cell;
    this.parent = parent;
    this.#member = member;
    this.isItem = parent?.shape.is('list', 'map') ?? false;
  }

  get member(): Member {
    const around = this.parent?.shape;
    // The value of a row that has no key yet is not in the data, and may stay empty.
    if (around && this.cell.store !== this.parent.cell.store && this.isItem) return { ...around.item, required: false };
    // One whose branch has closed keeps its last rules until it is removed.
    return (this.#member = (this.isItem ? around!.item : around?.members.get(String(this.cell.key))) ?? this.#member);
  }

  get shape(): Shape {
    return this.#shape.get();
  }

  /** The data, unless that is left over from another branch. */
  get value(): unknown {
    const value = this.cell.get();
    return !this.isItem && isLeftOver(this.member, value) ? undefined : value;
  }

  /** `value`, without following the edits inside an object that has no branches. Each would wake all its fields. */
  get #outline(): unknown {
    const { cell } = this;
    if (!isRecord(cell.value) || !Shape.fixedFor(this.member)?.is('object')) return this.value;
    cell.keys();
    return cell.value;
  }

  /** A record that is not there yet is an empty one. */
  get #standIn(): unknown {
    return this.parent ? undefined : {};
  }

  /** From the top of the schema. */
  get path(): Path {
    return this.parent ? [...this.parent.path, String(this.cell.key)] : [];
  }

  /** The slots around it, the nearest first. */
  get ancestors(): Slot[] {
    return this.parent ? [this.parent, ...this.parent.ancestors] : [];
  }

  get begun(): boolean {
    return this.#begun.get();
  }

  /** Whether it may stay missing, or `null`. */
  get optional(): boolean {
    return !!this.parent && isOptional(this.member, this.shape);
  }

  /** Whether its fields show only while it is there. */
  get folds(): boolean {
    return !!this.parent && !this.isItem && folds(this.member);
  }

  get folded(): boolean {
    return this.folds && !this.begun;
  }

  /** Whether the values inside it are asked for, and get their defaults. */
  get asks(): boolean {
    return this.#asks.get();
  }

  get readOnly(): boolean {
    return this.shape.parts.some(({ readOnly }) => readOnly) || Boolean(this.parent?.readOnly);
  }

  get fault(): Words | undefined {
    return this.parent?.asks === false ? undefined : faultOf(this.member, this.shape, this.value);
  }
}
