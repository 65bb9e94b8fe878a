import { LOOSE, useStyles } from '../../../src/view/index.ts';
import { closeButtonRules, LINE, toneRules } from './look.ts';

/** Screen readers announce only what is added to a region that they already know. */
const TIME_TO_NOTICE = 100;

const RULES = `
  rj-toasts {
    position: fixed; inset: auto; inset-block-end: 0; inset-inline-end: 0; display: flex; flex-direction: column;
    gap: .5rem; box-sizing: border-box; width: min(24rem, 100%); height: auto; max-height: 100%; margin: 0;
    padding: 1rem; border: 0; background: none; overflow: auto; pointer-events: none; text-align: start
  }
  ${toneRules((variant) => `rj-toasts > .text-bg-${variant}`)}
  rj-toasts > .toast {
    display: flex; flex: none; align-items: center; box-sizing: border-box; max-width: 100%; border: ${LINE};
    border-radius: .4rem; color: var(--rj-on-tone, CanvasText); background-color: var(--rj-tone, Canvas);
    box-shadow: 0 .25rem .75rem rgb(0 0 0 / 20%); pointer-events: auto
  }
  rj-toasts .toast-body { flex: 1; padding: .75rem 1rem; white-space: pre-line; overflow-wrap: anywhere }
  rj-toasts .btn-close { flex: none; margin-inline-end: .5rem !important; font-size: .75rem }
  ${closeButtonRules('rj-toasts .btn-close')}`;

type Tree = Document | ShadowRoot;

/** The modal dialog in front: all the others are inert, so only it can be hit. */
const frontDialog = (tree: Tree): Element | undefined =>
  tree.elementFromPoint(0, 0)?.closest('dialog:modal') ?? [...tree.querySelectorAll('dialog:modal')].at(-1);

const regions = new WeakMap<Document, ToastRegion>();

/**
 * The live region that holds the toasts of a page, for as long as there are any. It is a popover, to be in the top layer.
 * Whatever is outside a modal dialog can be neither hovered nor read, so it moves into the one in front.
 */
export class ToastRegion {
  readonly #root: HTMLElement;
  readonly #element: HTMLElement;
  readonly #observer = new MutationObserver(() => this.#place());
  #home?: Element;
  #noticed?: Promise<unknown>;
  #count = 0;

  static of(root: HTMLElement): ToastRegion {
    return regions.get(root.ownerDocument) ?? new ToastRegion(root);
  }

  private constructor(root: HTMLElement) {
    regions.set(root.ownerDocument, this);
    this.#root = root;
    const element = (this.#element = root.ownerDocument.createElement('rj-toasts'));
    const attributes = {
      role: 'status',
      'aria-live': 'polite',
      'aria-atomic': 'false',
      popover: 'manual',
      [LOOSE]: '',
    };
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    // The dialog that it is in may have reactions.
    element.addEventListener('click', (event) => event.stopPropagation());
    for (const tree of this.#trees())
      this.#observer.observe(tree, { subtree: true, childList: true, attributeFilter: ['open'] });
    this.#place();
  }

  async add(toast: Element): Promise<void> {
    this.#count++;
    for (let awaited; awaited !== this.#noticed;) await (awaited = this.#noticed);
    this.#element.append(toast);
    this.#element.scrollTop = this.#element.scrollHeight;
  }

  remove(toast: Element): void {
    toast.remove();
    if (--this.#count > 0) return;
    this.#observer.disconnect();
    this.#element.remove();
    regions.delete(this.#root.ownerDocument);
  }

  #trees(): Tree[] {
    const root = this.#root;
    return root.isConnected ? [root.getRootNode() as Tree, root.ownerDocument] : [root.ownerDocument];
  }

  #place(): void {
    const [root, element] = [this.#root, this.#element];
    const dialog = this.#trees()
      .map((tree) => tree.querySelector('dialog:modal') && frontDialog(tree))
      .find(Boolean);
    const { body } = root.ownerDocument;
    const home = dialog ?? (root.isConnected ? root : body);
    if (home !== this.#home || !element.isConnected || !element.matches(':popover-open')) this.#enter(home);
    this.#home = home;
    // The root may be in a closed tab or dialog.
    if (element.parentNode === root && element.getClientRects().length === 0) this.#enter(body);
  }

  #enter(parent: Element): void {
    parent.append(this.#element);
    useStyles(RULES, this.#element);
    this.#element.showPopover();
    this.#noticed = new Promise((end) => setTimeout(end, TIME_TO_NOTICE));
  }
}
