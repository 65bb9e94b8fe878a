// The public types of plugins. Nothing here names a type of the engine.
import type { LitElement } from 'lit';
import type { DirectiveResult } from 'lit/directive.js';
import type { DataSyncGroups, DataSyncPolicy } from '../http/index.ts';

type Fields = Record<string, unknown>;

export type UpdateMode = 'replace' | 'add' | 'remove' | 'move';

export interface TemplateContext {
  /** What `~` stands for. A snapshot: never change it. */
  readonly templateData: unknown;
  /** Where that is, such as `data.rows.0`. */
  readonly templatePath: string;
}

export interface GlobalDataContext extends TemplateContext {
  /** All the plugins of this root, which a nested root takes as they are. Families that hold built-ins are opaque. */
  readonly plugins: Pick<PluginCollection, 'dataProcessor' | 'function' | 'pagination' | 'hook' | 'utility'>;
  /** Writes a copy of `value` at a path. The value of a `move` is `{ increment }`. */
  readonly updateData: (value: unknown, path: string, mode?: UpdateMode) => void;
  /** Replaces all the data. */
  readonly setData: (data: unknown) => void;
}

export interface Contexts {
  readonly globalDataContext: GlobalDataContext;
  readonly templateContext: TemplateContext;
}

export interface Evaluating extends Contexts {
  /** A value with its references and expressions evaluated, at any depth. */
  readonly evaluate: (value: unknown) => unknown;
}

/** For the inside of a tag in an `html` template: sets attributes on it, through the safety filter. */
export type Spread = (attributes?: Fields) => DirectiveResult;

export interface ElementContext<Props = Fields> extends Evaluating {
  /** The node as the document wrote it. Never change it. */
  readonly props: Readonly<Props>;
  /** The node's `attributes`: evaluated, transformed, and through the safety filter. */
  readonly attributes: Fields;
  /** For an `html` template: renders a part of `props` as a view. With a location, `~` stands for that place in it. */
  readonly view: (content: unknown, location?: string) => unknown;
  /** Without an argument, sets the node's `attributes`. */
  readonly spread: Spread;
  /** Raises an `rj-error` at the node's line, for a failure that cannot be thrown while rendering. */
  readonly report: (error: unknown) => void;
  /** Where the node's own data is, such as `data.rows.0.content`. */
  readonly path: string;
  /** The last key of `path`. */
  readonly datafield: string | number | undefined;
  /** The data at `path`. */
  readonly currentData: unknown;
}

/** Returns an `html` template, a DOM node, text, a list of those, or nothing. Runs again when data that it read changes. */
export type ElementFunction<Props = Fields> = (context: ElementContext<Props>) => unknown;

/** A Lit element in the light DOM that has, as members, all that a function element is called with. */
export interface RjElementInstance<Props = Fields> extends LitElement, Omit<ElementContext<Props>, 'attributes'> {
  /** The node's `attributes`: evaluated, transformed, and through the safety filter. */
  readonly evaluatedAttributes: Fields;
}

export interface RjElementClass extends Omit<typeof LitElement, 'prototype'> {
  new <Props = Fields>(): RjElementInstance<Props>;
  /** The name that it is defined under, on first use. Without one, it is given one. */
  readonly tag?: string;
  /** CSS for its markup. It goes in a cascade layer, so any rule of the page wins. */
  readonly rules: string;
  /** @internal */
  say(element: Element, key: string, english: string, values?: Fields): string;
}

export interface ActionContext extends Evaluating {
  /** The tag itself, a field's control, or a component's first element. */
  readonly element: Element;
  /** The entry of `actions`, as written. */
  readonly actionProps: Fields;
}

/** Runs while its condition holds, and again when data that it read changes. A function that it returns undoes it. */
export type Action = (context: ActionContext) => unknown;

export interface ReactionContext extends Evaluating {
  /** The entry of `actions`, with placeholders replaced and references as written. */
  readonly args: Fields;
  /** A timer gives none. */
  readonly event?: Event;
  readonly element?: Element;
}

export type Reaction = (context: ReactionContext) => unknown;

export interface TransformerContext extends Evaluating {
  /** A copy, under React's names: `className`, `htmlFor`. */
  readonly attributes: Fields;
  /** The entry of `attributeTransforms`, as written. */
  readonly singleTransformProps: Fields;
}

export type AttributeTransformer = (context: TransformerContext) => Fields;

export interface ProcessorContext {
  readonly requestContext: { url: string; method: string; headers: Record<string, string>; body?: unknown };
  readonly responseContext: { status: number; headers: Record<string, string>; data: unknown };
  /** What the processor before this one returned. */
  readonly dataToProcess: unknown;
  readonly originalDataToProcess: unknown;
}

/** Returns the data for the next processor. A lower `order` runs first, and none counts as 0. */
export type DataProcessor =
  ((context: ProcessorContext) => unknown) | { callback: (context: ProcessorContext) => unknown; order?: number };

export type DataMapper = (context: Contexts & { config: unknown; responseData: unknown }) => unknown;

/** A function for expressions. It is called with values, and must not change them. */
export type ExpressionFunction = (...values: never[]) => unknown;

/** What a part of the page controls is called with. The other keys are `containerProps` or `itemProps`. */
export interface PaginationSlotProps extends Fields {
  children?: unknown;
  active?: boolean;
  disabled?: boolean;
  onClick?: (event?: Event) => void;
  spread: Spread;
}

/** Each part is a function that returns what an element may, or the name of a tag. */
export type PaginationSlots = Partial<
  Record<
    'Container' | 'First' | 'Prev' | 'Item' | 'Ellipsis' | 'Next' | 'Last',
    ((props: PaginationSlotProps) => unknown) | string
  >
>;

export interface PaginationOptions {
  /** All the items. Only their number is used. */
  dataToPaginate?: ArrayLike<unknown>;
  /** 10 by default. */
  pageMaxItemCount?: number;
  /** 5 by default. */
  maxPageButtonsCount?: number;
  /** Shows the controls even with fewer than two pages. */
  forcePaginationDisplay?: boolean;
  containerProps?: Fields;
  itemProps?: Fields;
  /** These beat the `pagination` family. */
  customComponents?: PaginationSlots;
}

/** Plugins by family and name. */
export type PluginCollection = {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each element has properties of its own.
  element?: Record<string, ElementFunction<any> | (new () => RjElementInstance<unknown>)>;
  action?: Record<string, Action>;
  reaction?: Record<string, Reaction>;
  attributeTransformer?: Record<string, AttributeTransformer>;
  dataProcessor?: Record<string, DataProcessor>;
  dataMapping?: Record<string, DataMapper>;
  function?: Record<string, ExpressionFunction>;
  pagination?: PaginationSlots;
  hook?: Fields & { useDataSyncPolicy?(context: { path: string; props: Fields }): DataSyncPolicy | undefined };
  /** Anything that plugins share, which they find in `globalDataContext.plugins`. */
  utility?: Fields & { dataSyncGroups?: DataSyncGroups };
};
