import type { Cleanup } from '../../../src/store/index.ts';
import type { ActionContext } from '../../../src/view/index.ts';
import type { Panel } from './panel.ts';

export type Trigger = 'hover' | 'focus' | 'click';

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [contenteditable], [tabindex]';
/** Milliseconds that the pointer has for crossing from the element to its panel. */
const CROSSING = 120;

/** Opens and closes the panel of one element, as the pointer and the focus come and go. */
export class Triggers {
  readonly #context: ActionContext;
  readonly #open: (dismiss: () => void) => Panel;
  /** What holds the panel open. */
  readonly #reasons = new Set<Trigger>();
  readonly #ended = new AbortController();
  readonly #undo: Cleanup[] = [];
  readonly #wanted: readonly Trigger[];
  #panel?: Panel;
  #leaving?: ReturnType<typeof setTimeout>;

  constructor(context: ActionContext, wanted: readonly Trigger[], open: (dismiss: () => void) => Panel) {
    const { outer, owner } = context;
    this.#context = context;
    this.#open = open;
    this.#wanted = wanted;
    this.#makeReachable();
    this.#follow(outer);
    if (wanted.includes('click')) this.#on(outer, 'click', () => this.#toggle(), true);
    // The user may have been here before this code was.
    owner.defer(() => {
      if (outer.matches(':hover')) this.#set('hover', true);
      if (outer.matches(':focus-within')) this.#onFocus();
      if (this.#pointedAt() && outer.matches(':focus-within:not(:active)')) this.#set('click', true);
    });
  }

  /** Gives the element an attribute that it lacks, until the end. */
  lend(name: string, value: string): void {
    const { element } = this.#context;
    if (element.hasAttribute(name)) return;
    element.setAttribute(name, value);
    this.#undo.push(() => element.removeAttribute(name));
  }

  end(): void {
    this.#ended.abort();
    this.#dismiss();
    for (const undo of this.#undo) undo();
  }

  /** What only a mouse could open is lost to everyone else. */
  #makeReachable(): void {
    const { element, outer } = this.#context;
    const inControl = element.closest('a[href], button, label, summary');
    if (inControl || element.matches(FOCUSABLE) || outer.querySelector(FOCUSABLE)) return;
    this.lend('tabindex', '0');
    if (!this.#wanted.includes('click')) return;
    if (element.matches('span, div, b, i, em, strong, img, svg')) this.lend('role', 'button');
    this.#on(element, 'keydown', (event) => {
      if (event.target !== element || (event.key !== 'Enter' && event.key !== ' ')) return;
      event.preventDefault();
      element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
    });
  }

  /** The pointer and the focus count in the panel as they do on the element. */
  #follow(target: Element, signal?: AbortSignal): void {
    const leave = (): void => {
      clearTimeout(this.#leaving);
      this.#leaving = setTimeout(() => this.#set('hover', false), CROSSING);
    };
    const enter = (): void => {
      clearTimeout(this.#leaving);
      this.#set('hover', true);
    };
    const blur = ({ relatedTarget }: FocusEvent): void => {
      if (!this.#holds(relatedTarget)) this.#set('focus', false);
    };
    this.#on(target, 'pointerenter', enter, false, signal);
    this.#on(target, 'pointerleave', leave, false, signal);
    this.#on(target, 'focusin', () => this.#onFocus(), true, signal);
    this.#on(target, 'focusout', blur, true, signal);
  }

  /** A button that was clicked keeps the focus, and its tooltip should still go when the pointer does. */
  #onFocus(): void {
    if (!this.#reasons.has('hover') || !this.#pointedAt()) this.#set('focus', true);
  }

  #pointedAt(): boolean {
    const { outer } = this.#context;
    return outer.matches(':hover:not(:focus-visible, :has(:focus-visible))');
  }

  #holds(target: EventTarget | null): boolean {
    // Not `instanceof`, which fails in another frame.
    const node = target as Node | null;
    return !!node?.nodeType && (this.#context.outer.contains(node) || Boolean(this.#panel?.element.contains(node)));
  }

  #toggle(): void {
    if (this.#reasons.has('click')) this.#dismiss();
    else this.#set('click', true);
  }

  #set(reason: Trigger, holds: boolean): void {
    if (!this.#wanted.includes(reason) || this.#ended.signal.aborted) return;
    if (holds) this.#reasons.add(reason);
    else this.#reasons.delete(reason);
    if (this.#reasons.size === 0) return this.#dismiss();
    this.#panel ??= this.#context.source.attempt(() => this.#openPanel());
    // A tooltip that only the focus holds must not stand in the way of a click on what it covers.
    const passive = this.#panel?.element.matches('[role=tooltip]') && !this.#reasons.has('hover');
    this.#panel?.element.style.setProperty('pointer-events', passive ? 'none' : '');
  }

  #openPanel(): Panel {
    const panel = this.#open(() => this.#dismiss());
    const closed = new AbortController();
    panel.owner.onDispose(() => closed.abort());
    this.#follow(panel.element, closed.signal);
    panel.onPage('pointerdown', (event) => {
      if (!event.composedPath().some((node) => this.#holds(node))) this.#dismiss();
    });
    return panel;
  }

  #dismiss(): void {
    const panel = this.#panel;
    // While the panel is still known, so that the focus coming back opens nothing.
    if (panel?.element.matches(':focus-within')) (this.#context.element as HTMLElement).focus({ preventScroll: true });
    clearTimeout(this.#leaving);
    this.#reasons.clear();
    this.#panel = undefined;
    panel?.close();
  }

  #on<Type extends keyof HTMLElementEventMap>(
    target: Element,
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
    capture = false,
    signal = this.#ended.signal,
  ): void {
    target.addEventListener(type, listener as EventListener, { capture, signal });
  }
}
