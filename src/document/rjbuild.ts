// The shape of a document, for hosts that write one in TypeScript. Plugins add types and properties of their own, so
// nodes are open; the JSON schema and the `reactive-json check` command know each built-in's properties.

/** A reference such as `~~.user.name`, or an expression. */
export type RjReference = string | { readonly $expr: string };

/** The keys that decide whether an action applies or a reaction runs. */
export interface RjCondition {
  readonly when?: RjReference | null;
  readonly whenDataCountOf?: string;
  readonly is?: unknown;
  readonly isNot?: unknown;
  readonly isEmpty?: unknown;
  readonly isNotEmpty?: unknown;
  readonly contains?: unknown;
  readonly containsNot?: unknown;
  readonly containedBy?: unknown;
  readonly containedByNot?: unknown;
  readonly '>'?: unknown;
  readonly '>='?: unknown;
  readonly '<'?: unknown;
  readonly '<='?: unknown;
  readonly compareAsDates?: boolean;
  readonly andConditions?: readonly RjCondition[];
  readonly orConditions?: readonly RjCondition[];
  readonly [property: string]: unknown;
}

/** An action, a reaction or an attribute transformer, with its arguments. */
export interface RjAction extends RjCondition {
  readonly what: string;
  /** The event that a reaction answers. */
  readonly on?: string;
}

/** A tag or a component (`type`), the use of a template (`load`), or a map of views. */
export interface RjNode {
  readonly type?: string;
  readonly load?: unknown;
  readonly content?: RjView;
  readonly attributes?: Readonly<Record<string, unknown>> | string;
  readonly actions?: readonly RjAction[];
  readonly attributeTransforms?: readonly RjAction[];
  readonly [property: string]: unknown;
}

/** Anything that may stand in `renderView`. */
export type RjView = RjNode | readonly RjView[] | string | number | boolean | null | undefined;

/** Data to request when the document loads. */
export interface RjDataSource {
  /** A URL, or a list of URL segments. */
  readonly src: RjReference | readonly unknown[];
  readonly method?: string;
  /** Where the reply goes. Without it, each of its keys is written at the root. */
  readonly path?: string;
  readonly dataMapping?: Readonly<Record<string, unknown>>;
  /** The view waits for it. */
  readonly blocking?: boolean;
  readonly fallbackDataSource?: RjDataSource;
}

/** A Reactive-JSON document. */
export interface RjBuild<Data = unknown> {
  readonly renderView?: RjView;
  readonly templates?: Readonly<Record<string, RjView>>;
  readonly data?: Data;
  readonly additionalDataSource?: readonly RjDataSource[];
  readonly [section: string]: unknown;
}
