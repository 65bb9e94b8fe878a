import { LitElement } from 'lit';
import type { DirectiveResult } from 'lit/directive.js';
import { defer, Observable, type Effect, type Scope } from '../store/index.ts';
import type { Attributes } from './attributes/names.ts';
import type { Component, Placement } from './definitions.ts';
import { LitHost } from './lit-host.ts';
import type { Args, Props } from './props.ts';
import { useStyles } from './sheets.ts';
import type { View } from './view.ts';

/** By class: what to tell when an element that the page wrote, and not a document, joins or leaves the page. */
export const handWritten = new Map<unknown, (element: Component) => void>();

const rulesOf = new WeakMap<object, string>();

/** The key of the method that brings an element's DOM up to date. A name could be one that a plugin's class uses. */
export const DRAW = Symbol();
export const DRAWS_AT_ONCE = Symbol();

/**
 * A Lit element in the light DOM that stands for one node of a document. It renders again when data that `render()`
 * read changes, in the same batch as the rest of the view.
 */
export class RjElement<P extends Props = Props> extends LitElement implements Component<P> {
  /** The name that it is defined under, on first use. */
  static readonly tag?: string;
  /** Rules for its markup. They go in a cascade layer, so any rule of the page wins. */
  static readonly rules: string = '';

  /** It does not have to be in the page for that, and one insertion of a whole form is quicker than one for each field. */
  static readonly [DRAWS_AT_ONCE]: boolean = false;

  #placement?: Placement<P>;
  #lit?: LitHost;
  #effect?: Effect;
  #afterRender?: () => void;
  #byHand = false;
  /** In a field: the comment that its markup starts with. */
  #mark?: Node | null;
  /** Changes when Lit wants an update for a reason of its own, such as a reactive property. */
  readonly #turn = new Observable();

  /**
   * Renders a field afresh if another script took its markup away. Static, to leave the name to plugins' classes.
   *
   * @internal
   */
  static mend(element: RjElement): void {
    if (!RjElement.isStripped(element) || element.#placement!.owner.disposed) return;
    // What it holds now is what the author wrote, and is read before it goes.
    if (element.#byHand) handWritten.get(element.constructor)!(element);
    element.#mark = undefined;
    // Lit keeps what it rendered with the node that it rendered before, so a new one makes it start over.
    element.replaceChildren((element.renderOptions.renderBefore = new Comment()));
    element.requestUpdate();
  }

  /** @internal */
  static isStripped(element: RjElement): boolean {
    const mark = element.#mark;
    return !!mark && (mark.parentNode !== element || !element.contains(element.mainElement ?? mark));
  }

  /**
   * Has an element draw again with the next batch.
   *
   * @internal
   */
  static redraw(element: RjElement): void {
    // Lit's constructor asks for an update before these fields exist.
    if (#turn in element) element.#turn.changed();
  }

  /** Its place in the view. */
  protected get placement(): Placement<P> {
    return this.#placement!;
  }

  protected get args(): Args<P> {
    return this.placement.args;
  }

  /** True for an element that stays empty, and puts what it renders just before itself. */
  get rendersBeside(): boolean {
    return false;
  }

  /** The element that attribute actions change and that custom events are heard on. A field's is its control. */
  get mainElement(): Element | undefined {
    return this.firstElementChild ?? undefined;
  }

  attach(placement: Placement<P>): void {
    this.#placement = placement;
    this.start();
    if (!this.rendersBeside) this.beginRendering(placement);
  }

  /** Apart from `attach` for the sake of plugins, whose classes may mean something else by `start`. */
  protected beginRendering(placement: Placement<P>): void {
    this.#placement = placement;
    this.#lit = undefined;
    const begin = (): void => void (this.#effect = placement.owner.watch(() => this.#render()));
    if ((this.constructor as typeof RjElement)[DRAWS_AT_ONCE]) begin();
    else placement.owner.defer(begin);
  }

  /** For the engine: work that follows each render, and whose reads are followed with it. */
  afterRender(work: () => void): void {
    this.#afterRender = work;
  }

  /**
   * Runs when the element gets its place: once, unless it is written in HTML and is then changed or moved to another
   * root. What it starts through `placement.owner` ends with that place.
   */
  protected start(): void {}

  /** In `render()`: one of the document's views. */
  protected show(view: View | undefined, scope?: Scope): DirectiveResult {
    return (this.#lit ??= new LitHost(this.#placement!)).view(view, scope);
  }

  /** In `render()`, inside a tag: attributes from the document. */
  protected spread(attributes: Attributes): DirectiveResult {
    return (this.#lit ??= new LitHost(this.#placement!)).spread(attributes);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const type = this.constructor as typeof RjElement;
    const display = this.rendersBeside ? 'none !important' : 'contents';
    if (!rulesOf.has(type)) rulesOf.set(type, `${this.localName} { display: ${display} } ${type.rules}`);
    useStyles(rulesOf.get(type)!, this);
    this.#tellIfByHand();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#tellIfByHand();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override performUpdate(): void {
    if (!this.isUpdatePending || !this.#effect) return;
    this.#turn.changed();
    this.#effect.update();
  }

  protected [DRAW](): void {
    this.requestUpdate();
    super.performUpdate();
  }

  #tellIfByHand(): void {
    if (this.#placement && !this.#byHand) return;
    // Deferred, because the engine puts an element in the page before it gives it its place.
    defer(() => (this.#byHand ||= !this.#placement) && handWritten.get(this.constructor)?.(this));
  }

  #render(): void {
    this.#turn.track();
    this.#placement!.source.attempt(() => {
      this[DRAW]();
      this.#afterRender?.();
    });
    if (this.#mark === undefined) this.#mark = handWritten.has(this.constructor) ? this.firstChild : null;
    this.#lit?.sweep(this);
  }
}

/** An element that stays empty and hidden, so that `tbody > tr` and `:nth-child` hold for what it renders. */
export class MarkerElement<P extends Props = Props> extends RjElement<P> {
  override get rendersBeside(): boolean {
    return true;
  }

  override attach(placement: Placement<P>): void {
    this.hidden = true;
    super.attach({ ...placement, anchor: this });
  }
}
