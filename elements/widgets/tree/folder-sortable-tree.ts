import { html } from 'lit';
import { flushed, type Cell } from '../../../src/store/index.ts';
import { Blueprint, defineElement, layersOf, RjElement, Rows } from '../../../src/view/index.ts';
import { answerKey } from './keyboard.ts';
import { props, TreeModel } from './model.ts';
import { followPress } from './pointer.ts';
import { createRow } from './row.ts';
import { CLASS, RULES } from './rules.ts';
import { Sorter } from './sorter.ts';

/** A press or a click on one of these belongs to it, not to the row. */
const CONTROL = 'a[href], button, input, select, textarea, label, summary, dialog, [contenteditable], [role=option]';

/**
 * A tree whose items the user reorders and nests, by pointer or by keyboard.
 *
 * @tagname rj-folder-sortable-tree
 */
export class RjFolderSortableTree extends RjElement<typeof props> {
  static override readonly tag = 'rj-folder-sortable-tree';
  static override readonly rules = RULES;

  readonly #list = document.createElement('div');
  readonly #status = document.createElement('div');
  readonly #rows = new Map<Cell | undefined, HTMLElement>();
  readonly #cells = new WeakMap<Element, Cell>();
  #sorter!: Sorter;
  /** The one row that Tab stops at. */
  #tabStop?: HTMLElement;

  protected override start(): void {
    const model = new TreeModel(this.placement);
    this.#sorter = new Sorter(model, {
      list: this.#list,
      rowOf: (cell) => this.#rows.get(cell),
      focus: (cell) => void flushed().then(() => this.#rows.get(cell)?.focus()),
      announce: (text) => (this.#status.textContent = text),
    });
    Object.assign(this.#status, { className: 'rj-tree-status', ariaLive: 'assertive' });
    this.#listen(model);
    this.placement.owner.defer(() => this.#showRows(model));
  }

  protected override render(): unknown {
    const { attributes } = this.args;
    const className = ['rj-tree', attributes.className ?? []].flat();
    // A tree without items is no tree to a screen reader.
    const role = this.#sorter.model.entries.length > 0 ? 'tree' : 'group';
    layersOf(this.#list).setBase({ ...attributes, role, className }, this.placement.source.at('attributes'));
    return html`${this.#list}${this.#status}`;
  }

  #showRows(model: TreeModel): void {
    const { owner } = this.placement;
    const scope = this.placement.scope.provide({ positionOf: (cell) => model.entryOf(cell)?.line });
    const blueprint = new Blueprint();
    blueprint.slot(blueprint.start({}), (anchor, block) => {
      const cell = block.scope.own;
      const row = createRow(block, model, this.args.itemTemplate);
      anchor.before(row);
      this.#rows.set(cell, row);
      this.#cells.set(row, cell);
      block.onDispose(() => this.#rows.delete(cell));
    });
    const rows = new Rows(this.#list.appendChild(new Comment()), owner, (cell, parent, before) =>
      blueprint.mount(scope.enterRow(cell), parent, before),
    );
    owner.onDispose(() => this.#sorter.cancel());
    owner.watch(
      () => model.entries,
      (entries) => {
        // The spots of a move are those of the outline that it began in.
        this.#sorter.cancel();
        rows.show(entries.map(({ cell }) => cell));
        if (this.#tabStop?.parentNode !== this.#list) this.#stopAt(this.#rows.get(entries[0]?.cell));
      },
    );
  }

  #listen(model: TreeModel): void {
    const sorter = this.#sorter;
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type], cell: Cell, target: Element) => void,
      capture = false,
    ): void => {
      const find = (event: HTMLElementEventMap[Type]): void => {
        const target = event.target as Element;
        // A selection is dragged by its text node.
        const row = target.closest?.(`.${CLASS.row}`);
        const cell = row && this.#cells.get(row);
        if (cell) listener(event, cell, target);
      };
      this.#list.addEventListener(type, find, capture);
    };
    const inControl = (target: Element): boolean => this.#list.contains(target.closest(CONTROL));

    on('focusin', (_, cell) => this.#stopAt(this.#rows.get(cell)), true);
    on('focusout', (_, cell, target) => {
      if (target === this.#rows.get(cell) && cell === sorter.move?.entry.cell) sorter.cancel();
    });
    on('keydown', (event, cell, target) => {
      const entry = model.entryOf(cell);
      const onRow = target === this.#rows.get(cell) || (target.matches(`.${CLASS.collapse}`) && event.key.length > 1);
      if (entry && onRow && answerKey(event, entry, sorter)) event.preventDefault();
    });
    on('click', (_, cell, target) => {
      const passive = !inControl(target) && !target.matches(`.${CLASS.handle}`);
      if (passive && !model.options.disableCollapseOnItemClick) model.toggle(cell);
    });
    on('pointerdown', (event, cell, target) => {
      if (event.button !== 0 || !event.isPrimary || inControl(target)) return;
      const anywhere = event.pointerType === 'mouse' && !model.options.manualDrag;
      if (anywhere || target.closest('[data-grip]')) followPress(event, cell, sorter);
    });
    // The browser would drag an image or a selection in the row, and take the pointer away.
    on('dragstart', (event, cell, target) => {
      if (model.canMove(cell) && !model.options.manualDrag && !inControl(target)) event.preventDefault();
    });
  }

  #stopAt(row: HTMLElement | undefined): void {
    if (this.#tabStop) this.#tabStop.tabIndex = -1;
    if (row) row.tabIndex = 0;
    this.#tabStop = row;
  }
}

export const FolderSortableTree = defineElement({
  description: 'A tree whose items the user can collapse, reorder and nest, by pointer or by keyboard.',
  props,
  element: RjFolderSortableTree,
});
