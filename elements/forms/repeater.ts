import { html, type LitElement } from 'lit';
import { isBlank, isRecord } from '../../src/base/index.ts';
import { flushed, type Cell } from '../../src/store/index.ts';
import { followItems, say } from '../../src/values/index.ts';
import {
  attributes,
  Blueprint,
  defineElement,
  location,
  RjElement,
  value,
  view,
  type Block,
} from '../../src/view/index.ts';
import { implicitPlace } from '../fields/binding.ts';
import { BoundedRows } from '../structure/bounded-rows.ts';
import { createRow, RepeaterRow, type Command } from './repeater-row.ts';

const props = {
  dataLocation: location('The list. If it is missing, the first Add makes it.', { required: true }),
  content: view('The view of each item, in which `~` is the item.'),
  newItem: value('What Add appends, worked out at each press. An empty map by default.'),
  min: value('Remove is disabled while the list has no more items than this.', { type: 'number' }),
  max: value('Add is disabled once the list has this many items.', { type: 'number' }),
  attributes: attributes('Attributes of the `div` around it all.'),
};

/** Servers have several ways to say that a list has nothing in it. */
const isUnset = (value: unknown): boolean => isBlank(value) || (isRecord(value) && Object.keys(value).length === 0);

/** A limit that is missing or is no number limits nothing: every comparison with it fails. */
const toLimit = (value: unknown): number => (isBlank(value) ? NaN : Number(value));

function focusFirst(candidates: (Element | undefined)[]): void {
  for (const element of candidates as (HTMLElement | undefined)[]) {
    element?.focus();
    if (element?.contains((element.getRootNode() as Document).activeElement) && !element.matches(':disabled')) return;
  }
}

/**
 * Shows a view for each item of a list, with buttons that add, remove and move items.
 *
 * @tagname rj-repeater
 */
export class RjRepeater extends RjElement<typeof props> {
  static override readonly tag = 'rj-repeater';
  static override readonly rules = `
    .rj-repeater { margin-block: .75rem }
    .rj-repeater-row {
      display: flex; flex-wrap: wrap; align-items: end; gap: .5rem 1rem; margin-bottom: .5rem; padding: .75rem;
      border: 1px solid color-mix(in srgb, currentColor 25%, transparent); border-radius: .25rem }
    .rj-repeater-content { flex: 1 1 16rem; min-width: 0 }
    .rj-repeater-buttons { display: flex; flex-wrap: wrap; gap: .25rem }`;

  #list!: Cell;
  /** The items that show, in order. */
  #items: Cell[] = [];
  readonly #rows = new Map<Cell, RepeaterRow>();
  readonly #view = new Blueprint();

  protected override start(): void {
    this.#list = this.args.dataLocation ?? implicitPlace(this.placement.scope);
    this.#view.slot(this.#view.start({}), (anchor, block) => this.#showRows(anchor, block));
  }

  /** `undefined` if the data is no list. The calling effect does not follow edits to the items. */
  get #count(): number | undefined {
    const list = this.#list;
    const { length } = list.keys();
    return Array.isArray(list.value) || isUnset(list.value) ? length : undefined;
  }

  protected override render(): unknown {
    const { attributes, max } = this.args;
    const count = this.#count;
    const full = count === undefined || count >= toLimit(max);
    const outer = this.spread({ ...attributes, className: ['rj-repeater', attributes.className].flat() });
    return html`<div ${outer}><div class="rj-repeater-rows">${this.show(this.#view)}</div><button type="button" class="rj-repeater-add" ?disabled=${full} @click=${this.#add}>${say(this.placement.scope, 'rj.add', 'Add')}</button></div>`;
  }

  #showRows(anchor: ChildNode, owner: Block): void {
    const { scope, source } = this.placement;
    const list = this.#list;
    let positions: Map<Cell, number>;
    const row = new Blueprint();
    row.add(row.start({}), { create: createRow });
    row.setups.push((block) => this.#fillRow(block, positions.get(block.scope.own)!));
    const rows = new BoundedRows(anchor, { scope, source, owner }, scope, row);
    const all = followItems(undefined, scope.enter(list), ['id']);
    owner.watch(
      () => {
        const count = this.#count;
        return { count, items: all().slice(0, count ?? 0), removable: !(count! <= toLimit(this.args.min)) };
      },
      ({ count, items, removable }) => {
        if (count === undefined)
          source.report('bad-value', `A Repeater needs a list, and "${list.path.join('.')}" holds something else.`);
        positions = new Map(items.map((item, index) => [item, index]));
        rows.show((this.#items = items));
        items.forEach((item, index) => this.#rows.get(item)?.update(index, items.length, removable));
      },
    );
  }

  #fillRow(block: Block, position: number): void {
    const item = block.scope.own;
    const row = new RepeaterRow(block.first as Element, item, position, this.#run);
    if (block.scope.runtime.translator) block.watch(() => row.translate(block.scope));
    this.#rows.set(item, row);
    block.onDispose(() => this.#rows.delete(item));
    const scope = block.scope.enter(item, item, 1).provide({ positionOf: () => row.position.get() });
    const { content } = this.args;
    if (content) block.own(content.mount(scope, row.content, null));
  }

  get #addButton(): Element {
    return this.mainElement!.lastElementChild!;
  }

  #rowAt(position: number): RepeaterRow | undefined {
    return this.#rows.get(this.#items[position]!);
  }

  async #add(): Promise<void> {
    const list = this.#list;
    const position = this.#count!;
    this.placement.source.attempt(() => {
      const { newItem = {} } = this.args;
      if (Array.isArray(list.value)) list.write(newItem, 'add');
      else list.write([newItem]);
    });
    await flushed();
    const row = this.#rows.get(list.item(position));
    if (!row) return;
    // A custom element may have no control to give the focus to until it has drawn.
    await Promise.allSettled(row.focusables.map((element) => (element as LitElement).updateComplete));
    focusFirst(row.focusables);
  }

  readonly #run = (command: Command, row: RepeaterRow): void => {
    this.placement.source.attempt(() => (command === 'remove' ? this.#remove(row) : this.#move(row, command)));
  };

  #remove({ item }: RepeaterRow): void {
    const position = this.#items.indexOf(item);
    item.write(undefined, 'remove');
    void flushed().then(() => {
      const near = this.#rowAt(position) ?? this.#rowAt(position - 1);
      focusFirst([near?.buttons.remove, this.#addButton, ...(near?.focusables ?? [])]);
    });
  }

  #move({ item, buttons }: RepeaterRow, way: 'up' | 'down'): void {
    // Under a DataFilter, the next row may be several items away.
    const neighbour = this.#items[this.#items.indexOf(item) + (way === 'up' ? -1 : 1)];
    if (neighbour) item.write(Number(neighbour.key) - Number(item.key), 'move');
    void flushed().then(() => {
      focusFirst([buttons[way], buttons.up, buttons.down]);
      // It may have kept the focus while it moved out of sight.
      buttons[way].scrollIntoView({ block: 'nearest' });
    });
  }
}

export const Repeater = defineElement({
  description: 'Shows fields for each item of a list, with buttons that add, remove and move items.',
  props,
  element: RjRepeater,
});
