import { Signal, type Cell, type Scope } from '../../src/store/index.ts';
import { say } from '../../src/values/index.ts';
import { randomId } from '../fields/field.ts';

const TEXTS = {
  up: ['rj.moveUp', 'Move up'],
  down: ['rj.moveDown', 'Move down'],
  remove: ['rj.remove', 'Remove'],
} as const;

const COMMANDS = ['up', 'down', 'remove'] as const;
export type Command = (typeof COMMANDS)[number];

/** The markup that every row is a copy of. */
export function createRow(document: Document): HTMLElement {
  const part = (tag: string, name: string): HTMLElement =>
    Object.assign(document.createElement(tag), { className: `rj-repeater-${name}` });
  const [row, buttons] = [part('div', 'row'), part('div', 'buttons')];
  row.setAttribute('role', 'group');
  for (const command of COMMANDS)
    buttons.append(Object.assign(part('button', command), { type: 'button', textContent: TEXTS[command][1] }));
  row.append(part('div', 'content'), buttons);
  return row;
}

/** What stands around the view of one item. */
export class RepeaterRow {
  readonly item: Cell;
  readonly content: Element;
  readonly buttons = {} as Record<Command, HTMLButtonElement>;
  /** A row has its own, so that a view which shows `$index` rests while rows come and go after it. */
  readonly position: Signal<number>;
  readonly #element: Element;
  #translated = false;

  constructor(element: Element, item: Cell, position: number, run: (command: Command, row: RepeaterRow) => void) {
    this.#element = element;
    this.item = item;
    this.position = new Signal(position);
    this.content = element.firstElementChild!;
    element.id = randomId('row');
    COMMANDS.forEach((command, index) => {
      const button = (this.buttons[command] = element.lastElementChild!.children[index] as HTMLButtonElement);
      // The buttons of all rows have the same names.
      button.setAttribute('aria-describedby', element.id);
      button.addEventListener('click', () => run(command, this));
    });
  }

  /** Touches only what differs. */
  update(position: number, count: number, removable: boolean): void {
    if (!this.#translated) this.#label(position);
    this.position.set(position);
    this.buttons.up.toggleAttribute('disabled', position === 0);
    this.buttons.down.toggleAttribute('disabled', position === count - 1);
    this.buttons.remove.toggleAttribute('disabled', !removable);
  }

  /** Puts its texts in the language of a view. The calling effect follows that, and the row's position. */
  translate(scope: Scope): void {
    this.#translated = true;
    this.#label(this.position.get(), scope);
    for (const command of COMMANDS) {
      const [key, english] = TEXTS[command];
      this.buttons[command].textContent = say(scope, key, english);
    }
  }

  #label(position: number, scope?: Scope): void {
    const label = say(scope, 'rj.row', 'Row {number}', { number: position + 1 });
    if (this.#element.getAttribute('aria-label') !== label) this.#element.setAttribute('aria-label', label);
  }

  /** All that may take the focus, the likeliest first: a link in a label comes after the control. */
  get focusables(): Element[] {
    const all = [...this.content.querySelectorAll('*')];
    const controls = all.filter(({ localName }) => /^(input|select|textarea)$|-/.test(localName));
    return [...controls, ...all, this.buttons.remove, this.buttons.up, this.buttons.down];
  }
}
