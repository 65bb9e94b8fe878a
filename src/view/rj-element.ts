import { Signal } from '@lit-labs/signals';
import { LitElement } from 'lit';
import type { DirectiveResult } from 'lit/directive.js';
import type { Component, Placement } from '../plugins/definitions.ts';
import type { Args, Props } from '../plugins/props.ts';
import type { Effect } from '../store/effect.ts';
import { defer } from '../store/scheduler.ts';
import type { Scope } from '../store/scope.ts';
import type { Attributes } from './attributes/names.ts';
import { LitHost } from './lit-host.ts';
import { useStyles } from './sheets.ts';
import type { View } from './view.ts';

/** By class: what to tell when an element that the page wrote, and not a document, joins or leaves the page. */
export const handWritten = new Map<unknown, (element: Component) => void>();

/**
 * A Lit element in the light DOM that stands for one node of a document. It renders again when data that `render()`
 * read changes, in the same batch as the rest of the view.
 */
export class RjElement<P extends Props = Props> extends LitElement implements Component<P> {
  /** The name that it is defined under, on first use. */
  static readonly tag?: string;
  /** Rules for its markup. They go in a cascade layer, so any rule of the page wins. */
  static readonly rules: string = '';

  #placement?: Placement<P>;
  #lit?: LitHost;
  #effect?: Effect;
  #afterRender?: () => void;
  #byHand = false;
  /** Changes when Lit wants an update for a reason of its own, such as a reactive property. */
  readonly #turn = new Signal.State({});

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
    this.#lit = new LitHost(placement);
    // Deferred, so that the first render finds the element in the page.
    placement.owner.defer(() => (this.#effect = placement.owner.watch(() => this.#render())));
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
    return this.#lit!.view(view, scope);
  }

  /** In `render()`, inside a tag: attributes from the document. */
  protected spread(attributes: Attributes): DirectiveResult {
    return this.#lit!.spread(attributes);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const display = this.rendersBeside ? 'none !important' : 'contents';
    useStyles(`${this.localName} { display: ${display} } ${(this.constructor as typeof RjElement).rules}`, this);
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
    this.#turn.set({});
    this.#effect.update();
  }

  #tellIfByHand(): void {
    if (this.#placement && !this.#byHand) return;
    // Deferred, because the engine puts an element in the page before it gives it its place.
    defer(() => (this.#byHand ||= !this.#placement) && handWritten.get(this.constructor)?.(this));
  }

  #render(): void {
    this.#turn.get();
    this.#placement!.source.attempt(() => {
      this.requestUpdate();
      super.performUpdate();
      this.#afterRender?.();
    });
    this.#lit!.sweep(this);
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
