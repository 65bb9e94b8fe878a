import type { Chunk, Fields, Lazy } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import type { Cleanup, Owner, Scope } from '../store/index.ts';
import type { Attributes } from './attributes/names.ts';
import type { Args, Props } from './props.ts';
import type { Position } from './view.ts';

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
  /** Code that no view with this element may run without. */
  readonly needs?: Chunk<unknown>;
  /** Actions go to the first element that `mount` makes, not to all of them. */
  readonly firstElementOnly?: boolean;
}

export interface ActionContext extends NodeContext {
  /** The tag itself, a field's control, or a component's main element. */
  readonly element: Element;
  /** The element that holds all of the node. */
  readonly outer: Element;
}

/** Has one of `removes`, `edit`, `run` and `effect`, in force while its condition holds. Only `run` may be in a chunk. */
export interface ActionDefinition<P extends Props = Props> extends Definition<P> {
  /** Keeps the node out of the DOM. */
  readonly removes?: boolean;
  /** Changes the attributes of the node's element. */
  edit?(attributes: Attributes, args: Args<P>, context: Omit<NodeContext, 'owner'>): Attributes;
  /** Works on the node's element. What it returns undoes that, and it starts over when what it read changes. */
  run?(args: Args<P>, context: ActionContext): Cleanup | void;
  /** Its `run` starts nothing and only changes the element, so rendered markup shows it too. */
  readonly rendersAhead?: boolean;
  /** Like `run`, for an action that needs no element. */
  effect?(args: Args<P>, context: NodeContext): Cleanup | void;
}

export interface ReactionContext extends NodeContext {
  readonly event?: Event;
  /** The main element of the node that reacts, if it has one. */
  readonly element?: Element;
}

export interface ReactionDefinition<P extends Props = Props> extends Definition<P> {
  /** Reads the data as it is, even under a DataFilter. */
  readonly unfiltered?: boolean;
  /** Code that it loads when it runs. A document that names it asks for that ahead. */
  readonly uses?: Chunk<unknown>;
  /** What it throws, or rejects with, is reported at its line. */
  run(args: Args<P>, context: ReactionContext): unknown;
}

export interface TransformerDefinition<P extends Props = Props> extends Definition<P> {
  /** Returns new attributes, leaving the given ones as they are. */
  transform(attributes: Attributes, args: Args<P>, context: Omit<NodeContext, 'owner'>): Attributes;
}

export interface MapperDefinition<P extends Props = Props> extends Definition<P> {
  /** Writes parts of a reply to the data. What it throws is reported at its line. */
  map(args: Args<P>, reply: unknown, context: Omit<NodeContext, 'owner'>): void;
}

/** The families that a document names, and what the engine gets from each. */
export interface Families {
  element: ElementDefinition | Lazy<ElementDefinition>;
  action: ActionDefinition | Lazy<ActionDefinition>;
  reaction: ReactionDefinition;
  attributeTransformer: TransformerDefinition;
  dataMapping: MapperDefinition;
}

export const findDefinition = <F extends keyof Families>(
  at: Source,
  family: F,
  name: string,
): Families[F] | undefined => at.plugins.definition(family, name) as Families[F] | undefined;

// These do nothing but infer the types of the arguments from the properties.
export const defineElement = <P extends Props>(definition: ElementDefinition<P>): ElementDefinition<P> => definition;
export const defineAction = <P extends Props>(definition: ActionDefinition<P>): ActionDefinition<P> => definition;
export const defineReaction = <P extends Props>(definition: ReactionDefinition<P>): ReactionDefinition<P> => definition;
export const defineTransformer = <P extends Props>(definition: TransformerDefinition<P>): TransformerDefinition<P> =>
  definition;
export const defineMapper = <P extends Props>(definition: MapperDefinition<P>): MapperDefinition<P> => definition;
