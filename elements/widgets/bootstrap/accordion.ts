import type { Cleanup, Signal } from '../../../src/store/index.ts';
import { attributes, defineElement, view } from '../../../src/view/index.ts';
import { followActiveKey } from './active-key.ts';
import { BoxElement } from './box.ts';
import { classes, stepTo, without } from './parts.ts';

declare module '../../../src/store/scope.ts' {
  interface Inherited {
    /** The accordion that an item belongs to. */
    readonly accordion?: RjBsAccordion;
  }
}

/** An item, as its accordion knows it. It holds its own state, so that it stays open when its row moves. */
export interface Section {
  readonly open: Signal<boolean>;
  key(): unknown;
  header(): HTMLElement | null;
}

/**
 * Holds accordion items, and keeps one of them open at a time.
 *
 * @tagname rj-bs-accordion
 */
export class RjBsAccordion extends BoxElement {
  static override readonly tag = 'rj-bs-accordion';

  readonly #sections = new Set<Section>();
  /** What items are matched against as they arrive. */
  #activeKeys: string[] = [];
  #choose!: (choice: unknown) => void;

  /** @internal */
  join(section: Section): Cleanup {
    this.#sections.add(section);
    this.#match(section);
    return () => this.#sections.delete(section);
  }

  /** @internal */
  toggled(section: Section): void {
    const { alwaysOpen } = this.args.attributes;
    if (!alwaysOpen) for (const other of this.#sections) if (other !== section) other.open.set(false);
    const keys = [...this.#sections].filter(({ open }) => open.get()).map(({ key }) => key());
    this.#activeKeys = [];
    this.#choose(alwaysOpen ? keys : (keys[0] ?? null));
  }

  /** @internal */
  moveFocus(event: KeyboardEvent): void {
    const own = new Set([...this.#sections].map(({ header }) => header()));
    const headers = [...this.querySelectorAll<HTMLElement>('.accordion-button')].filter(
      (header) => own.has(header) && header.offsetParent,
    );
    if (own.has(event.target as HTMLElement)) {
      stepTo(event, headers, event.target as HTMLElement, ['ArrowUp', 'ArrowDown'])?.focus();
    }
  }

  protected override start(): void {
    this.#choose = followActiveKey(this.placement, (keys) => {
      this.#activeKeys = keys;
      for (const section of this.#sections) this.#match(section);
    });
  }

  protected override render(): unknown {
    const options = without(this.args.attributes, 'activeKey', 'defaultActiveKey', 'alwaysOpen');
    const { as, bsPrefix = 'accordion', flush, ...rest } = options;
    const className = classes(bsPrefix, flush && 'accordion-flush', rest.className);
    const content = this.content(this.placement.scope.provide({ accordion: this }));
    return this.box(this.tagFor(as, 'div'), { ...rest, className }, content);
  }

  #match(section: Section): void {
    section.open.set(this.#activeKeys.includes(String(section.key())));
  }
}

export const BsAccordion = defineElement({
  description: 'A stack of AccordionItems, of which one is open at a time. Has the markup and classes of Bootstrap 5.',
  props: {
    attributes: attributes(
      'Its attributes, and the options `defaultActiveKey`, `activeKey` (each a key or a list), `alwaysOpen` and `flush`.',
    ),
    content: view('Its items, written out or from a Switch.'),
  },
  element: RjBsAccordion,
});
