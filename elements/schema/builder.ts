// Shows the view of each slot, and keeps it for as long as its shape asks for the same one.
import type { Fields } from '../../src/base/index.ts';
import type { Source } from '../../src/document/index.ts';
import type { Cell, Scope } from '../../src/store/index.ts';
import { say } from '../../src/values/index.ts';
import { Blueprint, compilerOf, Rows, showBefore, type Block, type View } from '../../src/view/index.ts';
import { edit, followRemovals } from './edits.ts';
import { SlotFacts, withFacts } from './facts.ts';
import { showEntries } from './map-rows.ts';
import type { Member } from './model/members.ts';
import type { Complain } from './model/read.ts';
import { fieldView, groupView } from './model/views.ts';
import { overrideOf, unshownIn } from './overrides.ts';
import { filledBy, steady } from './parts.ts';
import { Slot } from './slot.ts';
import { keepStarted } from './starts.ts';

declare module '../../src/store/scope.ts' {
  interface Inherited {
    /** In a SchemaFields: the value whose view this is. */
    readonly slot?: Slot;
  }
}

/** The views of one SchemaFields. */
export class Builder {
  /** The slots that show as one field each, and the blocks that hold those. */
  readonly fields = new Map<Slot, Block>();
  /** The own data of a group's view, so that the user's is not laid over its markup. */
  readonly nowhere: Cell;
  readonly scope: Scope;
  readonly node: Source;
  readonly #complain: Complain;
  readonly #compiled = new Map<string, View>();
  readonly #slot = filledBy((anchor, block) => this.#showSlot(anchor, block));
  readonly #members = filledBy((anchor, block) => this.#showMembers(anchor, block));
  readonly #entries = filledBy((anchor, block) => showEntries(this, anchor, block));
  readonly #item = filledBy((anchor, block) => {
    const { own, inherited } = block.scope;
    block.own(this.mount(new Slot(own, inherited.slot!.shape.item, inherited.slot), block.scope, anchor));
  });

  constructor(node: Source, scope: Scope, complain: Complain) {
    this.node = node;
    this.scope = scope;
    this.nowhere = scope.runtime.nowhere('a group of fields has no data of its own').root;
    this.#complain = complain;
  }

  mount(slot: Slot, scope: Scope, before: Node, parent = before.parentNode!): Block {
    return this.#slot.mount(scope.provide({ slot }), parent, before);
  }

  /** Like views are compiled once. `place` is where their problems are reported. */
  compile(view: Fields, place = this.node, variant = ''): View {
    const name = variant + JSON.stringify(view, (_, value: unknown) => (value instanceof Blueprint ? null : value));
    if (!this.#compiled.has(name)) this.#compiled.set(name, this.compileAfresh(view, place));
    return this.#compiled.get(name)!;
  }

  compileAfresh(view: Fields, place = this.node): View {
    const compiler = compilerOf(place);
    const compiled = compiler.view(place.standIn(view));
    this.scope.runtime.waitFor(compiler.settled());
    return compiled;
  }

  #showSlot(anchor: ChildNode, block: Block): void {
    const slot = block.scope.inherited.slot!;
    const override = overrideOf(this.node, slot);
    const scope = withFacts(block.scope, new SlotFacts(slot, block.scope), this.scope);
    keepStarted(slot, this.node, block);
    const isField = (): boolean => !slot.shape.isGroup || (override?.get('type') ?? 'fieldset') !== 'fieldset';
    const field = steady(block, () => (isField() ? this.#fieldOf(slot, override) : undefined));
    const group = steady(block, () => (isField() ? undefined : this.#groupOf(slot, override)));
    showBefore(field, fieldScope(slot, scope), anchor, block);
    showBefore(group, scope.enter(this.nowhere, slot.cell, 1), anchor, block);
    block.watch(isField, (is) => {
      if (!is) return followRemovals(slot, this.node);
      this.fields.set(slot, block);
      return () => this.fields.delete(slot);
    });
  }

  /** Reports a value that no field can show, unless `fields` gives it one. */
  #cannotShow(slot: Slot): boolean {
    const unshown = unshownIn(this.node, slot);
    if (unshown && !unshown.get('broken'))
      this.#complain(unshown.parts[0]!.path, 'no field can show such a value. Its data is left as it is');
    return !!unshown;
  }

  #fieldOf(slot: Slot, override: Source | undefined): View | undefined {
    const { shape, cell } = slot;
    if (shape.is('forbidden') || (shape.is('constant') && !override?.has('type')) || this.#cannotShow(slot))
      return undefined;
    // A custom element or a plugin's is bound only by a location, where one can spell the key.
    const location = !slot.parent || cell.isItem ? '~' : /^[^.[ ]+$/.test(String(cell.key)) && `~.${cell.key}`;
    const written = override && { ...(location && { dataLocation: location }), ...(override.value as Fields) };
    return this.compile(fieldView(shape, written ?? {}), override);
  }

  #groupOf(slot: Slot, override: Source | undefined): View | undefined {
    const { shape, parent } = slot;
    if (this.#cannotShow(slot)) return undefined;
    const union = shape.untoldUnion;
    if (union) this.#complain(union.path, 'no "const" tells its variants apart, so their fields cannot be shown');
    const inner = shape.is('list') ? this.#item : shape.is('map') ? this.#entries : this.#members;
    if (!parent && shape.is('object')) return inner;
    const has = { label: (!!parent && !slot.isItem) || !!shape.get('title'), toggle: slot.folds };
    return this.compile(groupView(shape, (override?.value ?? {}) as Fields, inner, has), override, shape.kind);
  }

  #showMembers(anchor: ChildNode, block: Block): void {
    const slot = block.scope.inherited.slot!;
    let members: ReadonlyMap<string, Member>;
    const rows = new Rows(anchor, block, (cell, parent, before) =>
      this.mount(new Slot(cell, members.get(String(cell.key))!, slot), block.scope, before!, parent),
    );
    block.watch(
      () => (slot.folded ? undefined : slot.shape.members),
      (now) => {
        members = now ?? new Map<string, Member>();
        const applying = [...members].filter(([, { rules }]) => rules.some(({ standing }) => standing !== 'idle'));
        rows.show(applying.map(([key]) => slot.cell.child(key)));
      },
    );
  }
}

/** `~` is the object that holds the field, as it would be in a form written by hand. */
function fieldScope(slot: Slot, scope: Scope): Scope {
  const { cell, parent } = slot;
  const complaint = (): string | undefined => {
    const words = slot.fault;
    return words && say(scope, ...words);
  };
  const holder: Cell = parent && !cell.isItem ? cell.parent! : cell;
  return scope.enter(cell, holder).provide({ keeper: { cell, write: (value) => edit(slot, value), complaint } });
}
