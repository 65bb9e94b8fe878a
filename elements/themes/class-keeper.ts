/** For each selector, the classes of the elements that it matches. No selector may ask for a class of the table. */
export type ClassTable = Readonly<Record<string, string>>;

/** Besides `class`, which a component may write anew, these are the attributes that a table may depend on. */
const WATCHED = ['class', 'type', 'disabled', 'aria-invalid', 'aria-current'];

/**
 * Keeps a theme's classes on the markup of a root, beside the document's own. It works from outside, before the browser
 * paints, so that components know nothing of themes and a root without one pays nothing.
 */
export class ClassKeeper {
  readonly table: ClassTable;
  readonly #root: Element;
  readonly #entries: [selector: string, classes: string[]][];
  readonly #any: string;
  /** Only these are ever taken away: a class that the document wrote is not ours. */
  readonly #given = new WeakMap<Element, string[]>();
  readonly #observer = new MutationObserver((records) => this.#follow(records));

  constructor(root: Element, table: ClassTable) {
    this.table = table;
    this.#root = root;
    this.#entries = Object.entries(table).map(([selector, classes]) => [selector, classes.split(' ')]);
    this.#any = Object.keys(table).join();
    this.#updateAll(root);
    this.#observer.observe(root, { subtree: true, childList: true, attributeFilter: WATCHED });
  }

  /** Leaves the markup as it is without a theme. */
  stop(): void {
    this.#observer.disconnect();
    for (const element of this.#root.querySelectorAll('[class]')) this.#give(element, []);
  }

  #follow(records: MutationRecord[]): void {
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') this.#update(target as Element);
      for (const node of addedNodes) if (node.nodeType === Node.ELEMENT_NODE) this.#updateAll(node as Element);
    }
    // Those are our own changes.
    this.#observer.takeRecords();
  }

  #updateAll(top: Element): void {
    this.#update(top);
    for (const element of top.querySelectorAll(this.#any)) this.#update(element);
  }

  #update(element: Element): void {
    const themed = element.matches(this.#any) && element.closest('reactive-json-root') === this.#root;
    const wanted = themed ? this.#entries.flatMap(([selector, names]) => (element.matches(selector) ? names : [])) : [];
    this.#give(element, wanted);
  }

  #give(element: Element, wanted: string[]): void {
    const before = this.#given.get(element) ?? [];
    if (before.length + wanted.length === 0) return;
    const { classList } = element;
    const given = wanted.filter((name) => before.includes(name) || !classList.contains(name));
    for (const name of [...before, ...given]) classList.toggle(name, given.includes(name));
    if (classList.length === 0) element.removeAttribute('class');
    this.#given.set(element, given);
  }
}
