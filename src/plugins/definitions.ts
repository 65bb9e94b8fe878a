import type { Source } from '../document/source.ts';
import type { Lazy } from '../lazy.ts';
import type { Fields } from '../store/data.ts';
import type { Cleanup } from '../store/effect.ts';
import type { Owner } from '../store/owner.ts';
import type { Scope } from '../store/scope.ts';
import type { Attributes } from '../view/attributes/names.ts';
import type { Position } from '../view/view.ts';
import type { Args, Props } from './props.ts';

/** What every built-in says of itself. The schema, the checker and the reference tables are made from this. */
export interface Definition<P extends Props = Props> {
  readonly description: string;
  readonly props: P;
}

/** One node of the document, in one scope. */
export interface NodeContext {
  readonly scope: Scope;
  /** What the document wrote, and the place to report problems at. */
  readonly source: Source;
  /** Ends when the node leaves the view. */
  readonly owner: Owner;
}

/** The place of one element in the view. Its scope's own data is the element's. */
export interface Placement<P extends Props = Props> extends NodeContext {
  readonly args: Args<P>;
  readonly position: Position;
  /** All that the element renders goes just before this node. */
  readonly anchor: ChildNode;
}

/** A custom element that the engine creates and then hands its place to. See `RjElement`. */
export interface Component<P extends Props = Props> extends HTMLElement {
  attach(placement: Placement<P>): void;
}

export interface ComponentClass<P extends Props = Props> {
  new (): Component<P>;
  readonly tag?: string;
}

/** Has one of `element`, `text`, `mount` and `becomes`. */
export interface ElementDefinition<P extends Props = Props> extends Definition<P> {
  /** The custom element that it becomes. */
  readonly element?: ComponentClass<P>;
  /** For a component that is only text: that text. It runs again when what it read changes. */
  text?(args: Args<P>, context: NodeContext): unknown;
  /** For a component with no element of its own: builds its nodes. Runs once. */
  mount?(placement: Placement<P>): void;
  /** For a variant of another element: the keys to lay over the node, among them the `type` to compile it as. */
  becomes?(node: Source): Fields & { type: string };
  /** Actions go to the first element that `mount` makes, not to all of them. */
  readonly firstElementOnly?: boolean;
}

export interface ActionContext extends NodeContext {
  /** The tag itself, a field's control, or a component's main element. */
  readonly element: Element;
  /** The element that holds all of the node. */
  readonly outer: Element;
}

/** Has one of `removes`, `edit`, `run` and `effect`. Each is in force while the action's condition holds. */
export interface ActionDefinition<P extends Props = Props> extends Definition<P> {
  /** Keeps the node out of the DOM. */
  readonly removes?: boolean;
  /** Changes the attributes of the node's element. */
  edit?(attributes: Attributes, args: Args<P>, context: Omit<NodeContext, 'owner'>): Attributes;
  /** Works on the node's element. What it returns undoes that, and it starts over when what it read changes. */
  run?(args: Args<P>, context: ActionContext): Cleanup | void;
  /** Like `run`, for an action that needs no element. */
  effect?(args: Args<P>, context: NodeContext): Cleanup | void;
}

/** A view is laid out before such an action arrives, so one that has `edit` or `effect` says so beforehand. */
export type LazyAction = Lazy<ActionDefinition> & { readonly edit?: boolean; readonly effect?: boolean };

export interface ReactionContext extends NodeContext {
  readonly event?: Event;
  /** The main element of the node that reacts, if it has one. */
  readonly element?: Element;
}

export interface ReactionDefinition<P extends Props = Props> extends Definition<P> {
  /** Reads the data as it is, even under a DataFilter. */
  readonly unfiltered?: boolean;
  /** What it throws, or rejects with, is reported at its line. */
  run(args: Args<P>, context: ReactionContext): unknown;
}

export interface TransformerDefinition<P extends Props = Props> extends Definition<P> {
  /** Returns new attributes, leaving the given ones as they are. */
  transform(attributes: Attributes, args: Args<P>, context: Omit<NodeContext, 'owner'>): Attributes;
}

// These do nothing but infer the types of the arguments from the properties.
export const defineElement = <P extends Props>(definition: ElementDefinition<P>): ElementDefinition<P> => definition;
export const defineAction = <P extends Props>(definition: ActionDefinition<P>): ActionDefinition<P> => definition;
export const defineReaction = <P extends Props>(definition: ReactionDefinition<P>): ReactionDefinition<P> => definition;
export const defineTransformer = <P extends Props>(definition: TransformerDefinition<P>): TransformerDefinition<P> =>
  definition;
